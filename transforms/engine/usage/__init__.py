"""Which of a row's values reach a result, and which blank cells a missing peak waits for."""

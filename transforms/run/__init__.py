"""One run, step by step: survey, read, plan, calculate, finish, publish."""

"""From the inbox to the rows that count: files, master data, submissions, own coefficients."""

"""Which of the rows that were read count: master data, copies, revisions, own coefficients."""

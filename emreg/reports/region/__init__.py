"""The workbook and the page of one region."""

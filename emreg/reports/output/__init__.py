"""Setting tables and charts as workbooks and pages."""

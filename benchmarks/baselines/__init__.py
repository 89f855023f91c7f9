"""Scripts that write the same tables from the same painting inbox: INBOX OUT."""

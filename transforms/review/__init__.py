"""What an inspector should look at, and who has reported. Nothing here changes a result or a charge."""

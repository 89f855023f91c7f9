"""What a valid row is: the contracts of the inbox and of the published tables."""

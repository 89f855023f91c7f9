"""What a regulator derives from the emissions: charges, the use of permits, and screening."""

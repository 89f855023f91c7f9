"""How well the review list tells planted faults from honest plants. See docs/review.md."""

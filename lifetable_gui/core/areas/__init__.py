"""Many places at once: borrowing, standardised ratios and ranks."""

"""What each column of figures holds: readings are proposed, tested, and chosen or asked about."""

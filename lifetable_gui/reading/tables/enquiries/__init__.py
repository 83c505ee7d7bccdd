"""What censuses and surveys give in place of deaths. Unlike a life table, these can be known only by their headers."""

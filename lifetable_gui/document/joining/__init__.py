"""Deaths and population that came apart, joined on their dimensions and on the age groups that they share."""

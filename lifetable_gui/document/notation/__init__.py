"""How people write ages, numbers and words, whether they type them or a file holds them."""

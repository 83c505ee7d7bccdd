"""Which of a project's populations borrow from each other, and what they are lent."""

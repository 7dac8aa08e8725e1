"""The Plant page: the register as a tree, and what is known of each part of it."""

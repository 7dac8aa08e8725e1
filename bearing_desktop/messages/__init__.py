"""Results as sentences, numbers and dates in the user's language."""

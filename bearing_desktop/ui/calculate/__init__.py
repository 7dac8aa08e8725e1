"""The Calculate page: the load form and the results."""

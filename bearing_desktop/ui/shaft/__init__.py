"""The free-body helper: a shaft, its loads and its two bearings."""

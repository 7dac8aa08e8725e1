"""Free-body statics: from the loads on a shaft to the loads on its two bearings."""

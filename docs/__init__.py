"""The manual, packaged so that Help opens it offline."""

"""The Qt window, with a folder for each page."""

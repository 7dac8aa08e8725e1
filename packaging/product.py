"""The names that the bundle and the installers share."""

from bearing_desktop import __version__

TITLE = "Bearing Desktop"
COMMAND = "bearing-desktop"
VERSION = __version__

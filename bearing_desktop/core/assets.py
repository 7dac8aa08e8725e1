"""Where the packaged folders are, in a checkout, a wheel or a bundle."""

import importlib
from pathlib import Path
from typing import Literal


def asset_folder(name: Literal["resources", "catalogs", "docs"]) -> Path:
    return Path(importlib.import_module(f"bearing_desktop.{name}").__path__[0])

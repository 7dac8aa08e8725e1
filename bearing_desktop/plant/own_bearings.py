"""The user's own bearings, and the catalogue that they join."""

from bearing_desktop.catalog.catalog import Catalog
from bearing_desktop.records.snapshot import PlantData


def catalog_of(data: PlantData) -> Catalog:
    return Catalog()

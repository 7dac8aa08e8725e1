"""The Python packages that the program needs at run time."""

from importlib import metadata

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from product import COMMAND


def runtime_distributions() -> dict[str, metadata.Distribution]:
    """The dependencies and theirs, by canonical name, without the program itself."""
    found: dict[str, metadata.Distribution] = {}
    waiting = [metadata.distribution(COMMAND)]
    while waiting:
        for requirement in map(Requirement, waiting.pop().requires or ()):
            name = canonicalize_name(requirement.name)
            if name not in found and (not requirement.marker or requirement.marker.evaluate({"extra": ""})):
                found[name] = metadata.distribution(name)
                waiting.append(found[name])
    return found

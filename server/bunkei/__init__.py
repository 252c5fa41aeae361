"""Bunkei: load, check and translate with pattern dictionaries.

>>> import bunkei
>>> bunkei.load("en-ja").translate("I play the piano.").status
'parsed'
"""

from typing import TYPE_CHECKING

from bunkei.errors import BunkeiError, InputError, ProjectError
from bunkei.version import __version__

if TYPE_CHECKING:
    from bunkei.api import Diagnostic, Location, Project, Related, Translation, Witness, check, load

__all__ = [
    "BunkeiError",
    "Diagnostic",
    "InputError",
    "Location",
    "Project",
    "ProjectError",
    "Related",
    "Translation",
    "Witness",
    "__version__",
    "check",
    "load",
]


def __getattr__(name: str) -> object:
    """The engine is imported only when it is used, so that `bunkei --help` is instant."""
    if name not in __all__:
        raise AttributeError(f"module 'bunkei' has no attribute '{name}'")
    from importlib import import_module

    return getattr(import_module("bunkei.api"), name)

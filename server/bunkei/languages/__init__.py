"""Tokenising, analysing, inflecting and joining, behind one small interface that is found by entry point."""

from functools import cache
from importlib import import_module
from typing import cast

from bunkei.errors import ProjectError
from bunkei.languages.base import Language, Leaf, Reading, Token

__all__ = ["Language", "Leaf", "Reading", "Token", "language"]

# Scanning the installed packages for entry points is slow, so our own languages are found without it.
_OWN = {"en": "English", "hu": "Hungarian", "ja": "Japanese", "zh": "Chinese"}


@cache
def language(code: str) -> Language:
    """The language with this code (`en-GB` is `en`), or the plain defaults if none is installed."""
    base = code.replace("_", "-").partition("-")[0]
    if base in _OWN:
        return cast(Language, getattr(import_module(f"{__name__}.{base}"), _OWN[base])(code))
    from importlib.metadata import entry_points

    installed = entry_points(group="bunkei.languages")
    for name in (code, base):
        if name in installed.names:
            try:
                return cast(Language, installed[name].load()(code))
            except Exception as error:
                raise ProjectError(
                    f"the language '{name}' ({installed[name].value}) failed to load: {error}"
                ) from error
    return Language(code)

"""Changes a manifest's text, and keeps its comments and layout."""

import posixpath

import tomlkit
from tomlkit.exceptions import TOMLKitError

from bunkei.errors import ProjectError
from bunkei.project.layout import MANIFEST


def with_listed(text: str, key: str, name: str) -> str:
    """Adds a name to the end of a list, unless it is there."""
    settings = _parsed(text)
    if key not in settings:
        settings[key] = [name]
    elif not isinstance(names := settings[key], list):
        raise ProjectError(f"{MANIFEST}: '{key}' takes a list of files and folders")
    elif _plain(name) in (_plain(str(each)) for each in names):
        return text
    else:
        names.append(name)
    return tomlkit.dumps(settings)


def with_setting(text: str, key: str, value: str) -> str:
    settings = _parsed(text)
    settings[key] = value
    return tomlkit.dumps(settings)


def _plain(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/"))


def _parsed(text: str) -> tomlkit.TOMLDocument:
    try:
        return tomlkit.parse(text if not text or text.endswith("\n") else f"{text}\n")
    except TOMLKitError as error:
        raise ProjectError(f"{MANIFEST}: this is not valid TOML: {error}") from None

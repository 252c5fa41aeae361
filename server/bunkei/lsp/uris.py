"""The one place where URIs become paths, and back."""

import hashlib
import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

from bunkei.project.layout import canonical, kind_of

_NOWHERE = Path(Path(__file__).anchor, ".bunkei-unsaved")


def plain_path(uri: str, windows: bool) -> str | None:
    """`c%3A`, `c:` and `C:` name one drive."""
    parts = urlsplit(uri)
    if parts.scheme != "file":
        return None
    path = unquote(parts.path, errors="surrogateescape")
    if drive := re.match(r"/([A-Za-z]):", path):
        path = f"{'' if windows else '/'}{drive[1].upper()}:{path[3:]}"
    return f"//{parts.netloc}{path}" if parts.netloc not in ("", "localhost") else path


class Uris:
    """Answers with the spelling that the client used, since clients compare URIs as text."""

    def __init__(self) -> None:
        self._spellings: dict[Path, str] = {}

    def path(self, uri: str, language_id: str = "") -> Path:
        """A document that is no file gets a folder to itself, and so is its own project."""
        plain = plain_path(uri, windows=bool(_NOWHERE.drive))
        if plain is not None:
            return canonical(plain)
        name = unquote(urlsplit(uri).path).rpartition("/")[2]
        folder = _NOWHERE / hashlib.sha256(uri.encode(errors="replace")).hexdigest()[:16]
        known = next((path for path in self._spellings if path.parent == folder), None)
        ending = ".fdt" if language_id == "bunkei-table" else ".pat"
        return known or folder / (name if kind_of(name) else name + ending)

    def remember(self, path: Path, uri: str) -> None:
        """For a document or a workspace folder."""
        self._spellings[path] = uri

    def uri(self, path: Path) -> str:
        if path in self._spellings:
            return self._spellings[path]
        for folder in path.parents:
            if folder in self._spellings:
                return self._spellings[folder].rstrip("/") + path.as_uri()[len(folder.as_uri().rstrip("/")) :]
        return path.as_uri()

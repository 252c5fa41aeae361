"""The documents in memory: read from disk once, or supplied by an editor."""

import os
from pathlib import Path

from bunkei.project import cache
from bunkei.project.decoding import Decoded, Undecodable, decode
from bunkei.project.reading import read_bytes as read_bytes
from bunkei.syntax.documents import Document, PatternFile
from bunkei.syntax.spans import with_line_feeds

Stamp = tuple[int, int, int, int]


def read(path: Path, encoding: str | None = None, *, flag: bool = False, streams: bool = False) -> Decoded:
    """Raises `Undecodable` with the cause, whatever it is. `flag` is as for `decode`, `streams` as for `read_bytes`."""
    return decode(read_bytes(path, streams=streams), encoding, flag=flag)


def stamp_of(path: Path) -> Stamp | None:
    try:
        found = path.stat()
    except OSError:
        return None
    return found.st_mtime_ns, found.st_ctime_ns, found.st_size, found.st_ino


class Files:
    def __init__(self, use_cache: bool) -> None:
        self.use_cache = use_cache
        self.documents: dict[Path, Document] = {}
        self.open: set[Path] = set()
        """Those whose text is an editor's."""
        self.unreadable: dict[Path, str] = {}
        self.stamps: dict[Path, Stamp | None] = {}
        self.encodings: dict[Path, str | None] = {}
        """The encoding that each file's manifest names."""
        self.missing: set[Path] = set()
        """Sheets that a use names, and that were not there."""
        self.unexpanded: dict[Path, bytes] = {}
        """The files whose rows the cache lacks, with their keys."""
        self._uncached: list[tuple[PatternFile, bytes]] = []

    def exists(self, path: Path) -> bool:
        return path in self.open or os.path.lexists(path)

    def document(self, path: Path, encoding: str | None = None) -> Document:
        if path not in self.documents or (path not in self.open and self.encodings.get(path) != encoding):
            self.documents[path] = Document(path, self.read(path, encoding))
        self.encodings[path] = encoding
        return self.documents[path]

    def pattern_file(self, path: Path, language: str, encoding: str | None) -> PatternFile:
        document = self.document(path, encoding)
        if not isinstance(document, PatternFile) or document.language != language:
            document = self.documents[path] = self._parse(path, document.text, language)
        return document

    def read(self, path: Path, encoding: str | None) -> str:
        """The text on disk. A file that cannot be read is noted, and counts as empty."""
        self.stamps[path] = stamp_of(path)
        self.unreadable.pop(path, None)
        try:
            return with_line_feeds(read(path, encoding).text)
        except Undecodable as error:
            self.unreadable[path] = str(error)
            return ""

    def forget(self, path: Path) -> None:
        for known in (self.documents, self.unreadable, self.stamps, self.encodings):
            known.pop(path, None)

    def fill_cache(self) -> None:
        """Called once the files are in their dictionaries, so that the entries' keys are saved too."""
        while self._uncached:
            file, key = self._uncached.pop()
            if not file.revision:
                cache.save(file, key)
        while self.unexpanded:
            path, key = self.unexpanded.popitem()
            if isinstance(document := self.documents.get(path), PatternFile) and path not in self.open:
                cache.save_rows(document, key)

    def _parse(self, path: Path, text: str, language: str) -> PatternFile:
        # Even a short file is cached, since parsing one entry costs the building of a parser.
        if not self.use_cache or not text:
            return PatternFile(path, text, language)
        key = cache.digest(language, text)
        file = cache.load(path, text, language, key)
        if file is None:
            file = PatternFile(path, text, language)
            self._uncached.append((file, key))
        file.fingerprint = key
        return file

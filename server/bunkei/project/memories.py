"""The translation memories that manifests list."""

from __future__ import annotations

from collections.abc import Container, Iterator
from pathlib import Path
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from bunkei.engine.memory import Approved, Memory
from bunkei.errors import InputError
from bunkei.lint.diagnostics import Finding, Place
from bunkei.syntax.documents import Document

if TYPE_CHECKING:
    from bunkei.project.layers import Layer

_parsed: WeakKeyDictionary[Document, tuple[object, list[Approved] | str]] = WeakKeyDictionary()


def _units(document: Document, languages: tuple[str, str]) -> list[Approved] | str:
    """The latest first, or why there are none."""
    from bunkei.project.tmx import read_tmx

    state = document.revision, languages
    if document not in _parsed or _parsed[document][0] != state:
        found: list[Approved] | str
        try:
            tmx = read_tmx(document.text, *languages)
        except InputError as error:
            found = str(error)
        else:
            found = [Approved(unit.source, unit.target, document.path, unit.line) for unit in reversed(tmx.units)]
            if not found and len(tmx.languages) > 1:
                found = f"it has {', '.join(sorted(tmx.languages))}, but nothing from {' to '.join(languages)}"
        _parsed[document] = state, found
    return _parsed[document][1]


def memory_findings(layer: Layer, unreadable: Container[Path]) -> Iterator[Finding]:
    for document in layer.memories:
        if document.path not in unreadable and isinstance(cause := _units(document, layer.languages), str):
            yield Finding(f"cannot read {document.path.name}: {cause}", Place(document, 0, 0))


def memory_of(layer: Layer) -> Memory | None:
    found = [_units(document, layer.languages) for each in layer.chain() for document in each.memories]
    units = [unit for each in found if not isinstance(each, str) for unit in each]
    return Memory(units) if units else None

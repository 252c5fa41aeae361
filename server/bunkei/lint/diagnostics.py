"""What checks report. A finding is tied to an entry and survives other edits; a diagnostic has lines and columns."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from bunkei.syntax.documents import Document, Item
from bunkei.syntax.expanded import Expanded
from bunkei.syntax.filling import Piece
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name, Problem, Range, range_at

Severity = Literal["error", "warning", "info", "hint"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info", "hint")
Owner = Shape | Item | Document
_FITS_ANY_CELL = re.compile(r"\w[\w.\-]*")


class Place(NamedTuple):
    """Offsets as the owner's parser gave them. In a shape it stands for that place in every entry of the shape."""

    owner: Owner
    start: int
    end: int
    in_text: bool = False
    """For an entry: the offsets are in its own text, not its shape's."""
    with_line: bool = False
    """For a whole entry: its lines too, if nothing else is on them."""

    @staticmethod
    def of(owner: Owner, name: Name) -> Place:
        return Place(owner, name.start, name.end)

    @staticmethod
    def whole(item: Item) -> Place:
        return Place(item, 0, len(item.text), True)

    def origin(self, entry: Expanded) -> Piece | None:
        """Where this place of an expanded entry is written, if in just one cell or stretch of its template."""
        start, end = (self.start, self.end) if self.in_text else (entry.offset(self.start), entry.offset(self.end))
        return entry.origin(start, end) if end - start < len(entry.text) else None

    def locate(self, entry: Item | None = None) -> tuple[Path, Range]:
        owner = entry if isinstance(self.owner, Shape) else self.owner
        if isinstance(owner, Item) and self.with_line:
            return owner.file.path, owner.range_with_line
        if isinstance(owner, Item):
            return owner.file.path, (owner.range_in_text if self.in_text else owner.range_of)(self.start, self.end)
        assert isinstance(owner, Document), "a place in a shape needs an entry"
        return owner.path, range_at(owner.text, self.start, self.end)


@dataclass(frozen=True)
class Witness:
    """A phrase that shows a conflict, and what each rival makes of it."""

    text: str
    category: str
    translations: tuple[str, ...]


class Remedy(NamedTuple):
    title: str
    safe: bool
    """It cannot change what the writer meant."""
    changes: tuple[tuple[Place, str], ...]

    @staticmethod
    def replace(place: Place, text: str, safe: bool = False) -> Remedy:
        return Remedy(f"Change to '{text}'", safe, ((place, text),))


class Finding(NamedTuple):
    message: str
    place: Place
    remedies: tuple[Remedy, ...] = ()
    related: tuple[tuple[Place, str], ...] = ()
    witness: Witness | None = None

    @staticmethod
    def of(owner: Owner, problem: Problem) -> Finding:
        changes = tuple((Place(owner, start, end), text) for start, end, text in problem.repair)
        inserts = len(changes) == 1 and problem.repair[0].start == problem.repair[0].end
        title = f"Insert the missing '{changes[0][1]}'" if inserts else "Mend the punctuation"
        remedies = (Remedy(title, True, changes),) if changes else ()
        return Finding(problem.message, Place(owner, problem.start, problem.end), remedies)


@dataclass(frozen=True)
class Related:
    path: Path
    range: Range
    message: str


@dataclass(frozen=True)
class Edit:
    path: Path
    range: Range
    text: str


@dataclass(frozen=True)
class Fix:
    title: str
    safe: bool
    edits: tuple[Edit, ...]


@dataclass(frozen=True)
class Diagnostic:
    code: str
    severity: Severity
    message: str
    path: Path
    range: Range
    related: tuple[Related, ...] = ()
    witness: Witness | None = None
    fixes: tuple[Fix, ...] = ()

    @property
    def order(self) -> tuple[Path, Range, str, str]:
        return self.path, self.range, self.code, self.message


def edit_at(place: Place, text: str, entry: Item | None = None) -> Edit | None:
    """None if the place is in an expanded entry, and its row cannot say the same."""
    owner = entry if isinstance(place.owner, Shape) else place.owner
    if isinstance(owner, Expanded):
        if place.with_line:
            fits = not text and len(owner.siblings) == 1
        else:
            origin = place.origin(owner)
            fits = bool(origin and origin.in_row and origin.text and _FITS_ANY_CELL.fullmatch(text))
        if not fits:
            return None
    return Edit(*place.locate(entry), text)


def resolve(code: str, severity: Severity, finding: Finding, entry: Item | None = None) -> Diagnostic:
    related = tuple(Related(*place.locate(entry), message) for place, message in finding.related)
    edits = ([edit_at(place, text, entry) for place, text in remedy.changes] for remedy in finding.remedies)
    fixes = tuple(
        Fix(remedy.title, remedy.safe, tuple(filter(None, each)))
        for remedy, each in zip(finding.remedies, edits, strict=True)
        if all(each)
    )
    return Diagnostic(code, severity, finding.message, *finding.place.locate(entry), related, finding.witness, fixes)

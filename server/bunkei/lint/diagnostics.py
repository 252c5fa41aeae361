"""What checks report. A finding is tied to an entry and survives other edits; a diagnostic has lines and columns."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from bunkei.syntax.documents import Document, Item
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name, Problem, Range, range_at

Severity = Literal["error", "warning", "info", "hint"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info", "hint")
Owner = Shape | Item | Document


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
        return Place(item, 0, item.end - item.start, True)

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


def resolve(code: str, severity: Severity, finding: Finding, entry: Item | None = None) -> Diagnostic:
    related = tuple(Related(*place.locate(entry), message) for place, message in finding.related)
    fixes = tuple(
        Fix(remedy.title, remedy.safe, tuple(Edit(*place.locate(entry), text) for place, text in remedy.changes))
        for remedy in finding.remedies
    )
    return Diagnostic(code, severity, finding.message, *finding.place.locate(entry), related, finding.witness, fixes)

"""What every reader gives, whatever the format."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Term(NamedTuple):
    source: str
    target: str
    pos: str | None = None
    """A part of speech, `vt`, `vi` or `phrase`, if the file says."""
    note: str = ""
    line: int = 0
    """From 1, or 0 if unknown."""


class Segment(NamedTuple):
    """A sentence or message with its approved translation, as plain text."""

    source: str
    target: str
    line: int = 0


class Skipped(NamedTuple):
    cause: str
    """The same words for every record with this cause, so that they can be counted."""
    text: str
    line: int = 0


@dataclass
class Contents:
    """A file's records for one pair of languages, in its own order, but with a term's preferred translation first."""

    format: str
    terms: list[Term] = field(default_factory=list)
    segments: list[Segment] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was assumed, such as which columns hold the languages."""

"""Writes edits back to users' files, and changes no byte that an edit does not cover."""

import codecs
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, pairwise
from pathlib import Path

from bunkei.errors import ProjectError
from bunkei.lint.diagnostics import Edit
from bunkei.project.decoding import Undecodable, decode
from bunkei.project.layout import canonical, shown
from bunkei.project.reading import read_bytes
from bunkei.project.workspace import Workspace
from bunkei.project.writing import write_atomically
from bunkei.resources import SHIPPED
from bunkei.syntax.mistakes import describe
from bunkei.syntax.spans import Position, Replacement, with_line_feeds

_LINE_END = re.compile(r"\r\n?|\n")


def is_installed(path: Path) -> bool:
    """Whether it is a shipped file inside the installed package, which belongs to the installer."""
    shipped = canonical(SHIPPED)
    return canonical(Path(__file__).parents[1]) in shipped.parents and shipped in path.parents


class Offsets:
    """Turns many positions in one text into offsets."""

    def __init__(self, text: str) -> None:
        self._starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]

    def of(self, position: Position) -> int:
        line, starts = position.line, self._starts
        return min(starts[line] + position.column, starts[line + 1] - 1) if line + 1 < len(starts) else starts[-1] - 1

    def replacement(self, edit: Edit) -> Replacement:
        return Replacement(self.of(edit.range.start), self.of(edit.range.end), edit.text)


def in_order(changes: Iterable[Replacement]) -> list[Replacement]:
    """Insertions at one place keep the order in which they were given."""
    return sorted(changes, key=lambda change: change[:2])


def spliced(text: str, changes: Iterable[Replacement]) -> str:
    pieces, at = [], 0
    for start, end, new in in_order(changes):
        pieces += [text[at:start], new]
        at = end
    return "".join(pieces) + text[at:]


def write_edits(workspace: Workspace, edits: Iterable[Edit]) -> None:
    """`write_changes`, for edits given by line and column."""
    by_path: dict[Path, list[Edit]] = {}
    for edit in edits:
        by_path.setdefault(edit.path, []).append(edit)
    documents = workspace.files.documents
    write_changes(workspace, {p: [*map(Offsets(documents[p].text).replacement, e)] for p, e in by_path.items()})


def write_changes(workspace: Workspace, changes: Mapping[Path, Sequence[Replacement]], follow: bool = True) -> None:
    """Offsets are in the workspace's texts. If one file is refused, none is written.

    A caller that has finished with these files can save the time that the workspace takes to `follow`.
    """
    new = {path: _new_bytes(workspace, path, each) for path, each in changes.items() if each}
    try:
        for path, data in new.items():
            write_atomically(path, data)
            workspace.files.stamps.pop(path, None)
    finally:
        workspace.refresh(new if follow else ())


def _new_bytes(workspace: Workspace, path: Path, changes: Sequence[Replacement]) -> bytes:
    files = workspace.files
    try:
        if is_installed(path):
            raise ValueError("it is part of the installed package; 'bunkei init --extends' starts a project on top")
        if path in files.unreadable:
            raise ValueError(files.unreadable[path])
        if not path.stat().st_mode & 0o222:
            raise ValueError("it is read-only")
        return edited_bytes(read_bytes(path), files.encodings.get(path), files.documents[path].text, changes)
    except (ValueError, OSError) as error:
        cause = (error.strerror or str(error)).lower() if isinstance(error, OSError) else error
        raise ProjectError(f"{shown(path)}: not changed: {cause}") from None


def edited_bytes(data: bytes, fallback: str | None, text: str, changes: Sequence[Replacement]) -> bytes:
    """`data` was read as `text`, to which the changes apply. Raises `ValueError` with the cause."""
    raw, encoding, mark = decode(data, fallback)
    if with_line_feeds(raw) != text:
        raise ValueError("it has changed on disk since it was read; run the command again")
    ordered = in_order(changes)
    if any(first.end > second.start for first, second in pairwise(ordered)):
        raise ValueError("two of the edits overlap")
    own = _with_own_line_ends(raw, text, ordered)
    wanted = spliced(text, ordered)
    # Pure ASCII reads as UTF-8, but a project that names an encoding keeps its files in that one.
    for candidate in (fallback, encoding) if fallback and not mark and data.isascii() else (encoding,):
        try:
            result = mark + _spliced_bytes(data[len(mark) :], raw, candidate, own)
        except UnicodeEncodeError as error:
            cause = f"its encoding, {candidate}, has no {describe(error.object[error.start])}"
            continue
        try:
            if with_line_feeds(decode(result, fallback).text) == wanted:
                return result
            cause = f"in its encoding, {candidate}, the new text would be read back as something else"
        except Undecodable as error:
            cause = f"the new text could not be read back: {error.cause}"
    raise ValueError(f"{cause}; save it as UTF-8")


def _with_own_line_ends(raw: str, text: str, changes: list[Replacement]) -> list[Replacement]:
    """The changes as they apply to `raw`. A new line ends like the line in which it is made."""
    if "\r" not in raw:
        return changes
    ends = _LINE_END.findall(raw)
    extra = [0, *accumulate(len(end) - 1 for end in ends)]
    moved: list[Replacement] = []
    line = at = 0
    for start, end, new in changes:
        first = line + text.count("\n", at, start)
        line, at = first + text.count("\n", start, end), end
        head, *rest = new.split("\n")
        new = head
        for n, part in enumerate(rest):
            ending = ends[min(first + n, line, len(ends) - 1)]
            new += ("\r\n" if new[-1:] + ending == "\r\n" else ending) + part
        start, end = start + extra[first], end + extra[line]
        # A lone CR and an LF that come to stand together would be one line end.
        before = raw[start - 1 : start] if not moved or moved[-1].end < start else moved[-1].text[-1:]
        if new.endswith("\r") and raw.startswith("\n", end):
            new += "\n"
        if before == "\r" and (new or raw[end : end + 1]).startswith("\n"):
            new = "\r" + new
        moved.append(Replacement(start, end, new))
    return moved


def _spliced_bytes(data: bytes, raw: str, encoding: str, changes: list[Replacement]) -> bytes:
    """Untouched text is copied and not encoded again, since cp932 has two codes for some characters."""
    pieces, in_text, in_data = [], 0, 0
    for start, end, new in changes:
        kept = _advance(data, in_data, raw[in_text:start], encoding)
        pieces += [data[in_data:kept], new.encode(encoding)]
        in_text, in_data = end, _advance(data, kept, raw[start:end], encoding)
    return b"".join(pieces) + data[in_data:]


def _advance(data: bytes, at: int, text: str, encoding: str) -> int:
    """Where the bytes that stand for this text end."""
    if data.startswith(usual := text.encode(encoding, "replace"), at):
        return at + len(usual)
    decoder, left = codecs.getincrementaldecoder(encoding)(), len(text)
    while left > 0 and at < len(data):
        # Every character takes at least a byte, so this cannot go too far.
        step = left
        left -= len(decoder.decode(data[at : at + step]))
        at += step
    return at

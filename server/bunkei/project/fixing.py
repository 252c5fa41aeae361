"""Applies the linter's fixes to the files, round after round, until none is left."""

import os
from bisect import bisect_left, insort
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from pathlib import Path

from bunkei.lint.diagnostics import Fix
from bunkei.project.editing import Offsets, in_order, is_installed, spliced, write_changes
from bunkei.project.layout import kind_of
from bunkei.project.manifest import read_manifest
from bunkei.project.selection import Selection, select
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Document, PatternFile
from bunkei.syntax.expanded import problems_of
from bunkei.syntax.postgen import parse_rules
from bunkei.syntax.sheets import Sheet
from bunkei.syntax.spans import Replacement
from bunkei.syntax.tables import parse_table

MOST_ROUNDS = 100
"""Many, since declarations that are added at the end of one table take a round each."""
_MOST_TRIED_ALONE = 200
"""More fixes than this are first tried all together, since trying one means parsing its whole block."""
Changes = dict[Document, list[Replacement]]


def apply_fixes(workspace: Workspace, paths: Sequence[str | os.PathLike[str]], unsafe: bool = False) -> int:
    """Returns how many it applied. Raises `ProjectError` if a file cannot be written."""
    applied = 0
    states: set[frozenset[tuple[Path, int]]] = set()
    inserted: set[tuple[object, ...]] = set()
    for _ in range(MOST_ROUNDS):
        selection = select(workspace, paths)
        writable = {d.path: d for p in selection.projects for d in p.own if not is_installed(d.path)}
        fixes = _harmless(_disjoint(_offered(selection, writable, unsafe), inserted))
        if not fixes:
            break
        changes = _merged(fixes)
        texts = {document: document.text for document in writable.values()}
        states.add(_state(texts))
        # Fixes that undo one another would otherwise go on to the last round.
        if _state(texts | {d: spliced(texts[d], each) for d, each in changes.items()}) in states:
            break
        write_changes(workspace, {document.path: each for document, each in changes.items()})
        applied += len(fixes)
    return applied


def _state(texts: dict[Document, str]) -> frozenset[tuple[Path, int]]:
    return frozenset((document.path, hash(text)) for document, text in texts.items())


def _offered(selection: Selection, writable: dict[Path, Document], unsafe: bool) -> list[tuple[Fix, Changes]]:
    """One fix for each diagnostic. Syntax errors go first, since other diagnostics may only follow from them."""
    chosen: dict[tuple[object, ...], tuple[str, Fix]] = {}
    for project in selection.projects:
        project.linter.catch_up()
    files = selection.documents.items()
    for found in (each for file, project in files for each in project.linter.diagnostics(file, capped=False)):
        fix = next((f for f in found.fixes if unsafe or f.safe), None)
        if fix and fix.edits and all(edit.path in writable for edit in fix.edits):
            chosen.setdefault(fix.edits, (found.code, fix))
    paths = {edit.path for _, fix in chosen.values() for edit in fix.edits}
    offsets = {path: Offsets(writable[path].text) for path in paths}
    offered = []
    for code, fix in chosen.values():
        changes: Changes = {}
        for edit in fix.edits:
            changes.setdefault(writable[edit.path], []).append(offsets[edit.path].replacement(edit))
        offered.append((code, fix, changes))
    repairs = [(fix, changes) for code, fix, changes in offered if code == "syntax-error"]
    repairs = [(fix, changes) for fix, changes in repairs if len(repairs) > _MOST_TRIED_ALONE or not _breaks(changes)]
    return repairs or [(fix, changes) for _, fix, changes in offered]


def _disjoint(offered: list[tuple[Fix, Changes]], inserted: set[tuple[object, ...]]) -> list[Changes]:
    """Those that touch no earlier one. `inserted` remembers insertions, in case one does not end its diagnostic."""
    taken: dict[Document, list[Replacement]] = {}
    kept, now = [], set()
    for fix, changes in offered:
        insertions = {
            (fix.title, edit.path, edit.text, _surroundings(document, edit.range.start.line, edit.text))
            for document in changes
            for edit in fix.edits
            if edit.path == document.path and edit.range.start == edit.range.end
        }
        steps = [(taken.setdefault(document, []), change) for document, each in changes.items() for change in each]
        if inserted.isdisjoint(insertions) and not any(_touches(others, change) for others, change in steps):
            for others, change in steps:
                insort(others, change)
            kept.append(changes)
            now |= insertions
    inserted |= now
    return kept


def _surroundings(document: Document, line: int, new: str) -> str:
    """The line of an insertion, the same before and after it is made. New lines mean the same anywhere in a file."""
    return "" if "\n" in new else document.line(line).replace(new, "")


def _touches(others: list[Replacement], change: Replacement) -> bool:
    at = bisect_left(others, change)
    return any(other.start <= change.end and change.start <= other.end for other in others[max(at - 1, 0) : at + 1])


def _merged(fixes: list[Changes]) -> Changes:
    merged: Changes = {}
    for fix in fixes:
        for document, changes in fix.items():
            merged.setdefault(document, []).extend(changes)
    return merged


def _harmless(fixes: list[Changes]) -> list[Changes]:
    """Without those that add a syntax error, alone or together with the others."""
    if len(fixes) > _MOST_TRIED_ALONE and not _breaks(_merged(fixes)):
        return fixes
    alone = [fix for fix in fixes if not _breaks(fix)]
    while len(alone) > 1 and _breaks(_merged(alone)):
        alone = alone[: len(alone) // 2]
    return alone


def _breaks(fix: Changes) -> bool:
    for document, changes in fix.items():
        if isinstance(document, Sheet):
            continue  # The only edits offered there are those that any cell can take.
        text, changes = _affected(document, in_order(changes))
        if syntax_errors(_with_text(document, spliced(text, changes))) > syntax_errors(_with_text(document, text)):
            return True
    return False


def _affected(document: Document, changes: list[Replacement]) -> tuple[str, list[Replacement]]:
    """As little text as parses by itself around the changes, so that a fix costs the same in a file of any size."""
    if not isinstance(document, PatternFile):
        return document.text, changes
    blocks = document.blocks
    ends = _block_ends(document, document.revision)
    first, last = bisect_left(ends, changes[0].start), bisect_left(ends, changes[-1].end + 1)
    base = ends[first] - len(blocks[first].text)
    text = "".join(block.text for block in blocks[first : last + 1])
    return text, [Replacement(start - base, end - base, new) for start, end, new in changes]


@lru_cache(maxsize=4)
def _block_ends(file: PatternFile, revision: int) -> list[int]:
    return [*accumulate(len(block.text) for block in file.blocks)]


def _with_text(document: Document, text: str) -> Document:
    path = document.path
    return PatternFile(path, text, document.language) if isinstance(document, PatternFile) else Document(path, text)


def syntax_errors(document: Document) -> int:
    if isinstance(document, PatternFile):
        broken = sum(len(entries) for shape, entries in document.by_shape.items() if shape.tree is None)
        broken += sum(len(problems_of(directive)) for directive in document.directives)
        return broken + sum(line.test is None for line in document.tests)
    kind = kind_of(document.path.name)
    if kind == "manifest":
        return sum(code == "syntax-error" for code, _ in read_manifest(document).findings)
    return len((parse_table(document.text) if kind == "table" else parse_rules(document.text)).problems)

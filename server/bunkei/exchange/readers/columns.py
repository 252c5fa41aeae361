"""Tells which columns of a glossary hold what: from the user, from a header, or from the cells."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import pairwise, takewhile
from statistics import median
from typing import NamedTuple

from bunkei.errors import InputError
from bunkei.exchange.cells import unguarded
from bunkei.exchange.readers.naming import (
    is_bilingual,
    is_former,
    is_status,
    language_named,
    mostly,
    part_of_speech,
    qualifier,
    role_named,
)
from bunkei.project.language_codes import closest, lacking, language_of

_HEADER_WITHIN = 30
_SAMPLE = 500
_MOST_COLUMNS = 200
_GIVEN = ("source", "target", "pos", "note", "status", "skip", "-", "")
_INVISIBLE = re.compile(r"[\u200b\u2060\ufeff\u00ad]")
_AS_TEXT = re.compile(r'^="([^"]*)"$')
"""How programs keep Excel from reading a cell as a number."""
_READING = re.compile("[ぁ-ゖー ]+")
_UNSPACED = re.compile("[\u3041-\u9fff]")
_SERIAL = re.compile(r"[\W\d_]*|[A-Za-z]{1,5}[-_]?\d{2,}")


class Row(NamedTuple):
    line: int
    cells: tuple[str, ...]

    @staticmethod
    def of(line: int, cells: Iterable[str]) -> Row:
        cleaned = (unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).strip() for cell in cells)
        return Row(line, tuple(unguarded(_AS_TEXT.sub(r"\1", c) if c[:1] == "=" else c) for c in cleaned))

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Header(NamedTuple):
    row: Row
    languages: list[tuple[str, int]]
    roles: dict[int, str]

    def having(self, role: str) -> list[int]:
        return [column for column, found in self.roles.items() if found == role]


class Columns(NamedTuple):
    sources: list[int]
    targets: list[int]
    pos: int | None
    status: int | None
    notes: list[int]
    barred: Sequence[int] = ()
    """A yes in one of these rules the row out."""


def find_header(rows: Sequence[Row], pair: tuple[str, str]) -> Header | None:
    """It takes two different headings, since "English,英語" and "source,ソース" are terms."""
    terms = 0
    for row in rows[:_HEADER_WITHIN]:
        cells = [(n, cell) for n, cell in enumerate(row.cells[:_MOST_COLUMNS]) if 0 < len(cell) < 60]
        if len(cells) < 2:
            continue
        roles = {n: "other" for n, cell in cells if is_former(cell, pair)}
        named = {n: code for n, cell in cells if n not in roles and (code := language_named(cell, pair))}
        roles = {n: role for n, cell in cells if n not in named and (role := role_named(cell))} | roles
        varieties = language_of(pair[0]) == language_of(pair[1])
        kinds = {*roles.values(), *(code if varieties else language_of(code) for code in named.values())}
        sides = kinds - {"pos", "note", "status", "barred", "other"}
        # Below rows that look like terms, only the names of two languages are believed.
        if terms > 1 and len(set(named.values())) < 2:
            continue
        terms += is_bilingual([[cell] for _, cell in cells], pair)
        if len(sides) > 1 or (sides and "pos" in kinds) or (sides and len(kinds) > 1 and row is rows[0] and named):
            return Header(row, [(code, n) for n, code in named.items()], roles)
    return None


def choose(rows: Sequence[Row], header: Header | None, pair: tuple[str, str], given: str | None) -> list[Columns]:
    """One for each table, where several stand side by side. `rows` are those below the header."""
    if given:
        return [_given(given, pair)]
    sample = [row for row in rows if sum(map(bool, row.cells)) > 1][:_SAMPLE]
    width = min(max((len(row.cells) for row in sample), default=0), _MOST_COLUMNS)
    filled = {n: cells for n in range(width) if (cells := [row.cell(n) for row in sample if row.cell(n)])}
    worded = {n: cells for n, cells in filled.items() if not _most(map(_SERIAL.fullmatch, cells))}
    if not header:
        sources, targets = _by_script(worded if len(worded) > 1 else filled, pair)
        rest = [n for n in worded if n not in (*sources, *targets)]
        pos = next((n for n in rest if _holds_pos(worded[n])), None)
        status = next((n for n in rest if _most(map(is_status, worded[n]))), None)
        return [Columns(sources, targets, pos, status, [n for n in rest if n not in (pos, status)])]
    sources, targets = _headed(header, worded, pair)
    rest = [n for n in filled if n not in (*sources, *targets)]
    tables = [*zip(sources, targets, strict=False)]
    if len(sources) != len(targets) or len(tables) < 2 or any(max(a) > min(b) for a, b in pairwise(tables)):
        return [_described(header, sources, targets, {n: filled[n] for n in rest}, pair)]
    edges = pairwise([0, *map(min, tables[1:]), width])
    return [
        _described(header, [source], [target], {n: filled[n] for n in rest if start <= n < end}, pair)
        for (source, target), (start, end) in zip(tables, edges, strict=True)
    ]


def _described(
    header: Header, sources: list[int], targets: list[int], rest: dict[int, list[str]], pair: tuple[str, str]
) -> Columns:
    def having(role: str) -> list[int]:
        return [n for n in header.having(role) if n in rest]

    def is_about(column: int, code: str) -> bool:
        named = language_named(qualifier(header.row.cell(column)), pair)
        return named is not None and language_of(named) == language_of(code)

    unnamed = [n for n in rest if n not in header.roles and _holds_pos(rest[n])]
    # Where each language has a status, the translation's counts: it is named so, or stands next after it.
    statuses = [n for n in header.having("status") if is_about(n, pair[1])] or [
        n for n in header.having("status") if not qualifier(header.row.cell(n)) or not is_about(n, pair[0])
    ]
    status = next((n for n in statuses if n > targets[0]), min(statuses, default=None))
    notes = [n for n in having("note") if not _most(map(_SERIAL.fullmatch, rest[n]))]
    return Columns(sources, targets, next(iter(having("pos") + unnamed), None), status, notes, having("barred"))


def _most(answers: Iterable[object]) -> bool:
    listed = list(answers)
    return sum(map(bool, listed)) * 5 >= len(listed) * 4


def _holds_pos(cells: list[str]) -> bool:
    return _most(part_of_speech(cell, exactly=True) for cell in cells)


def _given(given: str, pair: tuple[str, str]) -> Columns:
    names = [name.strip().lower() for name in given.split(",")]
    codes = [(name, n) for n, name in enumerate(names) if name not in _GIVEN and language_named(name, pair)]
    places = {role: [n for n, name in enumerate(names) if name == role] for role in _GIVEN}
    sources, targets = places["source"] + closest(codes, *pair), places["target"] + closest(codes, *pair[::-1])
    if not sources or not targets or len(codes) + sum(map(len, places.values())) < len(names):
        raise InputError(
            f"--columns names each column in order: {pair[0]} (or source), {pair[1]} (or target), pos, note, status or "
            f"skip, as in --columns skip,{pair[1]},{pair[0]}"
        )
    return Columns(
        sources, targets, min(places["pos"], default=None), min(places["status"], default=None), places["note"]
    )


def _headed(header: Header, worded: dict[int, list[str]], pair: tuple[str, str]) -> tuple[list[int], list[int]]:
    source, target = pair
    sources, targets = closest(header.languages, source, target), closest(header.languages, target, source)
    if sources and targets:
        return sources, targets
    generic = [*header.having("source")[:1], *header.having("target")[:1]]
    if not header.languages and len(generic) == 2:
        one, other = (worded.get(n, []) for n in generic)
        backwards = (
            mostly(one, target) and mostly(other, source) and not (mostly(one, source) and mostly(other, target))
        )
        return (generic[1:], generic[:1]) if backwards else (generic[:1], header.having("target"))
    named = [n for _, n in header.languages]
    free = [n for n in worded if n not in named and header.roles.get(n, "source") in ("source", "target")]
    if not header.languages:
        return _by_script({n: worded[n] for n in free}, pair)
    missing = target if sources else source
    fitting = [n for n in (*generic, *free) if mostly(worded.get(n, []), missing)]
    if (sources or targets) and fitting and (len(named) == 1 or fitting[0] in generic):
        return (sources, fitting[:1]) if sources else (fitting[:1], targets)
    raise InputError(f"by its header, {lacking((code for code, _ in header.languages), source, target)}")


def _by_script(columns: dict[int, list[str]], pair: tuple[str, str]) -> tuple[list[int], list[int]]:
    """The first column of terms in each language's script, or else the first two."""
    wordy = [n for n, cells in columns.items() if not _holds_pos(cells) and not _most(map(is_status, cells))]
    usable = wordy if len(wordy) > 1 else list(columns)
    if len(usable) < 2:
        raise InputError("it is no glossary: no row has both a term and a translation")
    fullest = max(len(columns[n]) for n in usable)
    common = [n for n in usable if len(columns[n]) * 2 >= fullest]
    sources, targets = ([n for n in common if mostly(columns[n], code)] for code in pair)
    if sources == targets:
        # A translation may be much longer than its term, so only columns before both are passed over.
        while len(sources) > 2 and _is_beside_terms(columns[sources[0]], [columns[n] for n in sources[1:3]], 4):
            sources = targets = sources[1:]
    elif sources and targets and {*sources}.isdisjoint(targets):
        return [_first_of_terms(sources, targets, columns)], [_first_of_terms(targets, sources, columns)]
    one, other = next(((s, t) for s in sources for t in targets if s != t), usable[:2])
    return [one], [other]


def _first_of_terms(ours: list[int], theirs: list[int], columns: dict[int, list[str]]) -> int:
    """A column beyond the other language's is a comment, however it looks."""
    run = [*takewhile(lambda n: not any(ours[0] < other < n for other in theirs), ours)]
    # A translation may well be long, or missing from many rows.
    terms = [min((columns[n] for n in theirs), key=_length)] if ours[0] < theirs[0] else []
    return next((n for n in run if not _is_beside_terms(columns[n], terms, 2)), run[0])


def _is_beside_terms(cells: list[str], terms: list[list[str]], repeats: int) -> bool:
    """Whether it holds comments, subjects or readings. Each subject stands in `repeats` rows or so."""
    is_repeated = len(cells) > 3 and len(set(cells)) * repeats <= len(cells)
    if is_repeated or (len(cells) > 1 and all(map(_READING.fullmatch, cells))):
        return True
    is_long = all(_length(cells) >= max(3, 2 * _length(each)) for each in terms)
    is_sparse = all(len(cells) * 4 <= len(each) * 3 for each in terms)
    return bool(terms) and (is_long or is_sparse)


def _length(cells: list[str]) -> float:
    """In words, for the middle cell."""
    return median(len(cell) / 3 if _UNSPACED.search(cell) else len(cell.split()) for cell in cells)

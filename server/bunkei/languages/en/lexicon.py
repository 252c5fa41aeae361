"""The open-class words, from the table that lemminflect ships.

Importing lemminflect brings in numpy and takes longer than a whole translation, so its file is read directly. The
lines, `lemma,class,form/variant,form…`, stay unparsed until a word is asked for.
"""

import re
import zlib
from bisect import bisect_left
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from bunkei.errors import ProjectError

Columns = tuple[tuple[str, ...], ...]

_POS = {"noun": "n", "verb": "v", "adj": "adj", "adv": "adv"}
_ODD_FORMS = re.compile(r"\n([^,]++),(?:noun|adj|adv),(?!,|\n|\1(?:e?s|e?r,.*)?(?:/\1(?:e?s)?)?\n)(?![^/\n]*ies\n)(.+)")


class Table(NamedTuple):
    lines: list[str]
    lemmas: frozenset[str]
    """In lower case."""
    odd_forms: Mapping[str, tuple[str, ...]]
    """The lemmas of the plurals and comparatives that may not be found by taking off a suffix."""


class Entry(NamedTuple):
    """The listed forms of a lemma, by part of speech."""

    common: Mapping[str, Columns]
    proper: Mapping[str, Columns]
    """Those that are written with a capital."""


@cache
def table() -> Table:
    spec = find_spec("lemminflect")
    if spec is None or spec.origin is None:
        raise ProjectError("English needs the package lemminflect, which is not installed")
    path = Path(spec.origin).parent / "resources" / "infl_lu.csv.gz"
    try:
        text = "\n" + zlib.decompress(path.read_bytes(), wbits=31).decode()
    except (OSError, zlib.error, UnicodeDecodeError) as error:
        raise ProjectError(f"{path}: cannot read the English lexicon ({error}); reinstall lemminflect") from error
    lower = text.lower()
    odd: dict[str, tuple[str, ...]] = {}
    for lemma, forms in _ODD_FORMS.findall(lower):
        for form in forms.replace(",", "/").split("/"):
            odd[form] = (*odd.get(form, ()), lemma)
    return Table(sorted(text.splitlines()), frozenset(re.findall(r"\n([^,]+)", lower)), odd)


def _rows(spelling: str) -> dict[str, Columns]:
    lines, start, rows = table().lines, spelling + ",", {}
    at = bisect_left(lines, start)
    for line in lines[at : at + len(_POS)]:
        if line.startswith(start):
            _, kind, *columns = line.lower().split(",")
            rows[_POS[kind]] = tuple(tuple(filter(None, column.split("/"))) for column in columns)
    return rows


@lru_cache(maxsize=1 << 14)
def _entry(lemma: str) -> Entry:
    return Entry(_rows(lemma), _rows(lemma.capitalize()) or _rows(lemma.title()) or _rows(lemma.upper()))


_ABSENT = Entry({}, {})


def entry(lemma: str) -> Entry:
    return _entry(lemma) if lemma in table().lemmas else _ABSENT

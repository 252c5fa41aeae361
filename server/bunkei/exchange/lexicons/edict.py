"""EDICT and EDICT2: `headword;other [reading] /(tags) gloss/gloss/`."""

import re
from collections.abc import Iterator

from bunkei.exchange.lexicons.senses import Sense
from bunkei.exchange.records import Skipped

LINE = re.compile(r"([^\s/\[]*[^\x00-\x7f][^\s/\[]*) (?:\[([^\]]*)\] )?/(.*)")
_HEADER = "？？？"
_LEADING = re.compile(r"(?:\(([\w,:\-]+|See [^()]*(?:\([^()]*\)[^()]*)*)\)|\{[^{}]*\}) ")
_MARK = re.compile(r"\(([^()]*)\)")
_POS = re.compile(
    r"n|n-\w+|adj-\w+|adv(?:-to)?|v[1245]\S*|v[iknrstz]|vs-\w|v-unspec|aux\S*|exp|int|pn|prt|conj|pref|suf|ctr|num|cop\S*|unc"
)


def senses(text: str) -> Iterator[Sense | Skipped]:
    for number, line in enumerate(text.split("\n"), 1):
        if not (line := line.strip()) or line.startswith((_HEADER, "#")):
            continue
        if not (match := LINE.fullmatch(line)):
            yield Skipped("the line is not an EDICT entry", line, number)
            continue
        fields = [field for field in match[3].split("/") if field and not field.startswith("EntL")]
        groups = _groups([field for field in fields if field != "(P)"])
        if not groups:
            yield Skipped("the entry has no gloss", line, number)
        spellings, readings = match[1].split(";"), match[2].split(";") if match[2] else []
        for order, (tags, glosses) in enumerate(groups):
            # A word that is usually written in kana goes by its reading.
            usual = [*readings[:1], *spellings] if "uk" in tags else spellings
            for n, spelling in enumerate(usual):
                marks = set(_MARK.findall(spelling)) - {"P"}
                cost = order + min(n, 3) * 0.8 + (0 if "(P)" in fields else 3)
                yield Sense(_MARK.sub("", spelling), tags | marks if tags else tags, tuple(glosses), cost, number)


def _groups(fields: list[str]) -> list[tuple[frozenset[str], list[str]]]:
    """Each sense's tags and glosses. A sense without parts of speech has those of the one before."""
    groups: list[tuple[frozenset[str], list[str]]] = []
    parts: set[str] = set()
    for field in fields:
        tags: set[str] = set()
        at = 0
        while leading := _LEADING.match(field, at):
            tags.update((leading[1] or "").split(","))
            at = leading.end()
        own = {tag for tag in tags if _POS.fullmatch(tag)}
        if own or not groups or any(map(str.isdecimal, tags)):
            parts = own or parts
            groups.append((frozenset(tags | parts if parts else ()), []))
            field = field[at:]
        groups[-1][1].append(field)
    return groups

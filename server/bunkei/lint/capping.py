"""Chooses the findings of a file that are shown, and counts the rest without looking at them one by one."""

import heapq
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from bunkei.lint.context import Context, Watcher
from bunkei.lint.diagnostics import SEVERITIES, Diagnostic, Finding, Severity, resolve
from bunkei.lint.rule import Rule
from bunkei.lint.suppression import MARKER, directives
from bunkei.syntax.documents import Block, Delta, Document, Entry, Item, PatternFile
from bunkei.syntax.shapes import Shape

MOST = 1_000
CODE = "too-many-problems"

Found = tuple[Rule, Finding]
Occurrence = tuple[Rule, Finding, Item | None]
"""With the entry, if the finding is a shape's."""


class _Silenced(NamedTuple):
    codes: dict[Item, set[str]]
    counts: Counter[tuple[Shape, str]]


class _Silences(Watcher):
    """What the comments of each block silence. The block before counts too, since it may end in such a comment."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._files: dict[PatternFile, dict[Block, tuple[Block | None, _Silenced | None]]] = {}

    def changed(self, delta: Delta, keys: set[str]) -> None:
        pass

    def of(self, file: PatternFile) -> dict[Block, _Silenced]:
        old, new = self._files.get(file, {}), {}
        before = None
        for block in file.blocks:
            known = old.get(block)
            new[block] = known if known and known[0] is before else (before, _read(block, before))
            before = block
        self._files[file] = new
        return {block: silenced for block, (_, silenced) in new.items() if silenced}


def _read(block: Block, before: Block | None) -> _Silenced | None:
    above = before.text[before.text.rfind("\n", 0, -1) + 1 : -1] if before else ""
    if MARKER not in block.text and MARKER not in above:
        return None
    lines = [above, *block.text.split("\n")]
    silenced = _Silenced({}, Counter())
    for item in block.items:
        first, last = (position.line - block.first_line + 1 for position in item.range)
        first -= lines[first - 1].lstrip().startswith("#")
        if codes := {name.text for line in lines[first : last + 1] for d in directives(line) for name in d.codes}:
            silenced.codes[item] = codes
            silenced.counts.update((item.shape, code) for code in codes if isinstance(item, Entry))
    return silenced


def occurrences(document: Document, found: list[Found]) -> Iterator[Occurrence]:
    for rule, finding in found:
        if isinstance(owner := finding.place.owner, Shape):
            assert isinstance(document, PatternFile)
            yield from ((rule, finding, entry) for entry in document.by_shape[owner])
        else:
            yield rule, finding, None


def is_too_many(document: Document, found: list[Found]) -> bool:
    """Before any are silenced."""
    shapes = document.by_shape if isinstance(document, PatternFile) else {}
    owners = (finding.place.owner for _, finding in found)
    return len(found) > MOST or sum(len(shapes[o]) if isinstance(o, Shape) else 1 for o in owners) > MOST


def capped(
    context: Context,
    document: Document,
    found: list[Found],
    levels: Mapping[str, Severity | None],
    is_silenced: Callable[[Rule, Finding], bool],
) -> list[Diagnostic]:
    """The gravest and then the first, in file order, and last a count of the others, where the next would have been.

    `is_silenced` is asked only about findings that are in no entry or test line.
    """
    silences = context.watcher(_Silences).of(document) if isinstance(document, PatternFile) else {}
    shapes = document.by_shape if isinstance(document, PatternFile) else {}
    silenced_entries: Counter[tuple[Shape, str]] = Counter()
    for each in silences.values():
        silenced_entries.update(each.counts)
    has_comments = isinstance(document, PatternFile) or MARKER in document.text

    def is_live(rule: Rule, item: Item) -> bool:
        return item.block not in silences or rule.code not in silences[item.block].codes.get(item, ())

    groups: dict[Severity, list[Found]] = {severity: [] for severity in SEVERITIES}
    counts = dict.fromkeys(SEVERITIES, 0)
    for pair in found:
        rule, owner = pair[0], pair[1].place.owner
        if isinstance(owner, Shape):
            count = len(shapes[owner]) - silenced_entries.get((owner, rule.code), 0)
        else:
            count = is_live(rule, owner) if isinstance(owner, Item) else not (has_comments and is_silenced(*pair))
        if count:
            severity = levels.get(rule.code) or rule.severity
            groups[severity].append(pair)
            counts[severity] += count

    chosen: list[Diagnostic] = []
    for severity, group in groups.items():
        if group and (room := MOST + 1 - len(chosen)):
            first = _first(document, group, room, counts[severity], is_live)
            resolved = [resolve(rule.code, severity, finding, entry) for rule, finding, entry in first]
            chosen += sorted(resolved, key=lambda diagnostic: diagnostic.order)[:room]
    shown = sorted(chosen[:MOST], key=lambda diagnostic: diagnostic.order)
    if len(chosen) > MOST:
        shown.append(_summary(Counter(counts) - Counter(each.severity for each in shown), chosen[MOST]))
    return shown


def _first(
    document: Document, group: list[Found], room: int, count: int, is_live: Callable[[Rule, Item], bool]
) -> list[Occurrence]:
    """A few of the `count` occurrences, among which are the first `room`."""
    if count <= room:
        return [each for each in occurrences(document, group) if each[2] is None or is_live(each[0], each[2])]
    loose: list[Found] = []
    owned: dict[Shape | Item, list[Found]] = {}
    for pair in group:
        owner = pair[1].place.owner
        (loose if isinstance(owner, Document) else owned.setdefault(owner, [])).append(pair)

    def by_item() -> Iterator[list[Occurrence]]:
        for item in document.items() if owned and isinstance(document, PatternFile) else ():
            shape = item.shape if isinstance(item, Entry) else None
            if shape in owned or item in owned:
                here: list[Occurrence] = [(rule, finding, None) for rule, finding in owned.get(item, ())]
                if shape in owned:
                    here += [(rule, finding, item) for rule, finding in owned[shape] if is_live(rule, item)]
                if here:
                    yield here

    first: list[Occurrence] = []
    for here in islice(by_item(), room):
        first += here
        if len(first) >= room:
            break
    earliest = heapq.nsmallest(room, loose, key=lambda pair: (pair[1].place.start, pair[1].place.end, pair[0].code))
    return first + [(rule, finding, None) for rule, finding in earliest]


def _summary(left: Counter[Severity], following: Diagnostic) -> Diagnostic:
    def counted(count: int, noun: str) -> str:
        return f"{count:,} {noun}{'s' * (count != 1)}"

    kinds = ", ".join(counted(left[severity], severity) for severity in SEVERITIES if left[severity])
    message = f"{counted(left.total(), 'more problem')} in this file ({kinds}); only {MOST:,} are shown"
    return Diagnostic(CODE, following.severity, message, following.path, following.range)

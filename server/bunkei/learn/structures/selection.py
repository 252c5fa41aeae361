"""Counts templates, keeps those that say something new, and gives each the figures that make its weight."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from math import log10

from bunkei.learn.alignment import NOTHING, WordTable
from bunkei.learn.notation import Slot
from bunkei.learn.structures.templates import Finding, Template

FEATURES = {
    "target given source": 0.45,
    "source given target": 0.35,
    "target words given source words": 0.08,
    "source words given target words": 0.5,
    "rarity": -0.05,
    "template": -0.05,
    "target words": 0.85,
    "structure": 0.25,
    "structure given category": 0.2,
    "no translation": 0.0,
}
"""With the factors from which tuning starts. Each template used has a cost, so a specific one beats general ones."""
_MOST_SENSES = 6
_LEAST_SHARE = 15
"""A sense must be seen at least once for so many times that the commonest is."""
_SMALL_CORPUS = 50_000
"""Up to so many different templates, one that was seen once is kept whatever its form."""
_SHORT = 3
_LEAST_EMPTY = 3
Side = tuple[str | Slot, ...]


def select(counts: Mapping[Template, int], examples: Mapping[Template, tuple[int, Finding]]) -> list[Template]:
    """The commonest first."""
    senses: dict[Side, list[Template]] = {}
    for template in sorted(counts, key=counts.__getitem__, reverse=True):
        # That words have no translation is mostly a fault of the alignment, unless it is seen again and again.
        if counts[template] >= (1 if template.target else _LEAST_EMPTY):
            senses.setdefault(template.source, []).append(template)
    usual = {source: found[0].target for source, found in senses.items()}
    least = 1 if len(counts) < _SMALL_CORPUS else 2
    kept = []
    for source, found in senses.items():
        best, finding = found[0], examples[found[0]][1]
        if finding.general:
            if _follows_from_general(finding, usual):
                continue
        elif not best.slots and _follows_from_parts(best, usual):
            continue
        may_be_rare = not best.slots and len(source) <= _SHORT and counts[best] <= (1 if source[1:] else 3)
        floor = max(1 if may_be_rare else least, counts[best] / _LEAST_SHARE)
        kept += [template for template in found[:_MOST_SENSES] if counts[template] >= floor] or found[
            : len(source) == 1
        ]
    return kept


def _follows_from_parts(template: Template, usual: Mapping[Side, Side]) -> bool:
    """Whether less context already gives its translation."""
    source = template.source
    parts = ((usual.get(source[:at]), usual.get(source[at:])) for at in range(1, len(source)))
    return any(one is not None and other is not None and one + other == template.target for one, other in parts)


def _follows_from_general(finding: Finding, usual: Mapping[Side, Side]) -> bool:
    """Whether the usual structure, filled with the word's default translation, says the same."""
    assert finding.general is not None
    slot, word = finding.general.source[finding.place], finding.template.source[finding.place]
    assert isinstance(slot, Slot)
    said: list[str | Slot] = []
    for item in usual.get(finding.general.source, ()):
        if item == slot:
            said += usual.get((word,), ())
        else:
            said.append(
                item._replace(number=item.number - (item.number > slot.number)) if isinstance(item, Slot) else item
            )
    return tuple(said) == finding.template.target


def figures(kept: Sequence[Template], counts: Mapping[Template, int], words: WordTable) -> list[list[float]]:
    """In the order of `FEATURES`."""
    sources, targets, categories = Counter[Side](), Counter[Side](), Counter[str]()
    for template, count in counts.items():
        sources[template.source] += count
        targets[template.target] += count
        categories[template.category] += count
    rows = []
    for template in kept:
        count, is_structure = counts[template], template.slots > 0
        ours, theirs = _words(template.source), _words(template.target)
        forward = sum(_log(words.forward(one, other) for one in (NOTHING, *ours)) for other in theirs)
        backward = sum(_log(words.backward(one, other) for other in (NOTHING, *theirs)) for one in ours)
        shares = [log10((count - 0.5) / total) for total in (sources[template.source], targets[template.target])]
        likely = log10(count / categories[template.category]) * is_structure
        rows.append(
            [*shares, forward, backward, count**-0.5, 1, len(theirs), is_structure, likely, not template.target]
        )
    return rows


def _words(side: Side) -> list[str]:
    return [item for item in side if isinstance(item, str)]


def _log(chances: Iterable[float]) -> float:
    return log10(max(1e-4, *chances))

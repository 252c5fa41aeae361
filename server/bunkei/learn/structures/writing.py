"""Templates as pattern files, each with its count and an example."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from bunkei.engine.translator import Translator
from bunkei.learn.corpus import Pair
from bunkei.learn.notation import Notation, Slot
from bunkei.learn.structures.templates import START, Finding, Template
from bunkei.model.words import fold
from bunkei.syntax.testlines import Test, parse_test

JOINS = {"first piece": 0.0, "next piece": -0.3, "unknown word": -3.0}
"""With their weights before tuning."""
_PIECE = "Piece"
_UNKNOWN = "N"
_TEMPLATES_A_FILE = 5000


class Example(NamedTuple):
    category: str
    text: str
    translation: str
    """The corpus's."""


def joins(kept: Iterable[Template], weights: Sequence[float], notation: Notation) -> tuple[str, list[int | None]]:
    """The file, and for each of its entries which of `JOINS` gives its weight."""
    categories = sorted({_UNKNOWN, *(template.category for template in kept)} - {START, _PIECE})
    one, both = f"[1:{_PIECE}]", f"[1:{START}] [2:{_PIECE}]"
    lines = ["# Where no template matches, phrases and words go left to right."]
    lines += [notation.framed(START, one, one, weights[0]), notation.framed(START, both, both, weights[1])]
    lines += [notation.framed(_PIECE, f"[1:{name}]", f"[1:{name}]", 0) for name in categories]
    lines += ["", "# A word that no template has is carried over.", notation.framed(_UNKNOWN, "_", "_", weights[2]), ""]
    return "\n".join(lines), [0, 1, *[None] * len(categories), 2]


def usable(kept: list[Template]) -> list[Template]:
    """Without those that have a variable which nothing left can fill."""
    built, grew = {_UNKNOWN}, True

    def can_match(template: Template) -> bool:
        return all(item.category in built for item in template.source if isinstance(item, Slot))

    while grew:
        more = {template.category for template in kept if template.category not in built and can_match(template)}
        built, grew = built | more, bool(more)
    return [template for template in kept if can_match(template)]


def layout(kept: Sequence[Template]) -> dict[str, list[Template]]:
    """By file, in the order in which a project reads them. A word's senses stand together, its default first."""
    groups: dict[str, list[Template]] = {}
    for template in kept:
        kind = "structures" if template.slots else "words" if len(template.source) == 1 else "contexts"
        groups.setdefault(f"{kind}-{template.category.lower()}", []).append(template)
    files = {}
    for stem, templates in groups.items():
        if not stem.startswith("structures"):
            templates.sort(key=lambda template: template.source)
        starts = range(0, len(templates), _TEMPLATES_A_FILE)
        for number, start in enumerate(starts, 1):
            files[f"{stem}{f'-{number:02}' * (len(starts) > 1)}.pat"] = templates[start : start + _TEMPLATES_A_FILE]
    return dict(sorted(files.items()))


def example_of(pair: Pair, finding: Finding, notation: Notation) -> Example:
    source, words = notation.source, pair.source[slice(*finding.source)]
    tokens = [token for token in source.tokenise(pair.source_text) if fold(token.text).strip()][slice(*finding.source)]
    text = pair.source_text[tokens[0].start : tokens[-1].end]
    if tuple(fold(token.text) for token in source.tokenise(text)) != words:
        text = " ".join(words)
    category = finding.template.category
    return Example(category, text, notation.target.join(pair.target[slice(*finding.target)], category == START))


def test_line(translator: Translator, example: Example) -> str:
    """It expects the corpus's translation if the templates give that. A rarer sense needs more context to win."""
    line = f"> [{example.category}] {example.text}"
    said = translator.join(translator.translate(example.text, example.category))
    wanted = unicodedata.normalize("NFC", example.translation)
    for text, expected in (
        (f"{line} => {wanted}".rstrip(), [said]),
        (f"{line} # in the corpus: {wanted or 'nothing'}", []),
    ):
        test = parse_test(text)
        if (
            isinstance(test, Test)
            and test.sentence.text == example.text
            and [e.text for e in test.expected] == expected
        ):
            return text
    return f"# {example.text} => {wanted}"


def texts(
    files: Mapping[str, Sequence[Template]],
    weights: Mapping[Template, float],
    notation: Notation,
    notes: Mapping[Template, str],
) -> dict[str, str]:
    return {
        name: "".join(f"{notation.entry(*each, weights[each])}{notes.get(each, '')}\n" for each in templates)
        for name, templates in files.items()
    }

"""Patterns filed by how their source sides begin, which is how the chart asks for them."""

from collections.abc import Iterable

from bunkei.model.patterns import Dot, Pattern, SourceWord
from bunkei.model.unary import child_of, stratify


class Rules:
    def __init__(self, patterns: Iterable[Pattern]) -> None:
        self.word_first: list[Pattern] = []
        self.child_first: dict[str, dict[str | SourceWord, list[Dot]]] = {}
        """By the first child's category, then by the category or word that must follow it."""
        self.unary: dict[str, list[Dot]] = {}
        self.count = 0
        self.overriding = False
        self.ranks: set[int] = set()
        unary = []
        for pattern in patterns:
            if _is_spoken_for(pattern):
                continue
            self.count += 1
            self.ranks.add(pattern.rank)
            self.overriding |= bool(pattern.overrides)
            elements = pattern.schema.elements
            if elements[0].category is None:
                self.word_first.append(pattern)
            elif len(elements) == 1:
                unary.append(pattern)
                self.unary.setdefault(child_of(pattern), []).append(pattern.first)
            else:
                second = pattern.words[1] or elements[1].category or ""
                self.child_first.setdefault(elements[0].category, {}).setdefault(second, []).append(pattern.first)
        self.strata = stratify(unary)
        self.circular = {self.strata[p.category] for p in unary if self.strata[p.category] == self.strata[child_of(p)]}
        """The strata whose categories can be built on themselves."""


def _is_spoken_for(pattern: Pattern) -> bool:
    """The first entry of a pool parses for all, unless an override could tell them apart."""
    first = pattern.pool[0]
    return first is not pattern and not first.name and not pattern.overrides

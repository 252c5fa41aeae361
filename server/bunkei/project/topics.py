"""The topics that a manifest, a flag or a caller asks for."""

import unicodedata
from collections.abc import Iterable, Iterator

from bunkei.errors import InputError
from bunkei.lint.diagnostics import Finding
from bunkei.lint.spelling import listing, misspelt, nearest
from bunkei.model.grammar import Grammar
from bunkei.model.topics import AUTO
from bunkei.project.layers import Layer

_NONE = "none"


def inherited_topics(layer: Layer) -> tuple[str, ...]:
    """The nearest manifest that has the key gives the whole list, since its order matters."""
    return _active(next((each.manifest.topics for each in layer.chain() if each.manifest.topics is not None), ()))


def checked_topics(grammar: Grammar, names: str | Iterable[str]) -> tuple[str, ...]:
    topics = _active([names] if isinstance(names, str) else names)
    for name in topics:
        if name != AUTO and name not in grammar.known_topics:
            meant = nearest(name, [*grammar.known_topics, AUTO, _NONE])
            advice = f"did you mean '{meant}'?" if meant else _advice(grammar)
            raise InputError(f"unknown topic '{name}'; {advice}")
    return topics


def topic_findings(layer: Layer, grammar: Grammar) -> Iterator[Finding]:
    for name in _active(layer.manifest.topics or ()):
        if name != AUTO and name not in grammar.known_topics:
            place = layer.manifest.place("topics", name)
            yield misspelt(f"unknown topic '{name}'", place, name, [*grammar.known_topics, AUTO], _advice(grammar))


def _active(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(unicodedata.normalize("NFC", name) for name in names if name != _NONE))


def _advice(grammar: Grammar) -> str:
    known = grammar.known_topics
    return f"the entries have {listing(known)}" if known else "no entry of the project has @topic"

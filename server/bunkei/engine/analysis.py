"""A translated sentence, with all that led to it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from bunkei.engine.chart import Chart
from bunkei.engine.forest import Node, Packed, Word
from bunkei.engine.learned.decoder import Decoded
from bunkei.engine.memory import Approved
from bunkei.engine.postgen import Edit
from bunkei.engine.ranks import Rank
from bunkei.engine.sentence import Sentence
from bunkei.engine.target import TargetNode
from bunkei.model.patterns import Pattern

Status = Literal["memory", "parsed", "recovered", "partial"]
STATUSES: tuple[Status, ...] = ("memory", "parsed", "recovered", "partial")
"""Best first."""


class Parse(NamedTuple):
    status: Status
    chart: Chart
    roots: list[Packed]
    """Every node of the wanted category over the sentence; none if it is partial."""
    candidates: list[Pattern]
    """The patterns with words that the sentence has."""


class Output(NamedTuple):
    text: str
    tree: TargetNode
    edits: list[Edit]


@dataclass(frozen=True, eq=False)
class Analysis:
    """One sentence's translation, with all that led to it."""

    sentence: Sentence
    category: str
    parse: Parse
    pieces: list[Node | int]
    """The source trees, and the numbers of the tokens outside them."""
    output: Output
    recalled: Approved | None = None
    """The unit of a memory that the translation is, or is made from. `pieces` is then only what was changed."""
    decoded: Decoded | None = None
    """The candidates, if a learned dictionary gave the translation."""
    passed_over: tuple[Rank | None, ...] = ()
    """The rank of what each learned dictionary above offered, if anything."""

    @property
    def rank(self) -> Rank | None:
        return self.decoded.scores().rank if self.decoded else None

    @property
    def status(self) -> Status:
        return self.parse.status

    @property
    def nodes(self) -> list[Node]:
        return [node for piece in self.pieces if isinstance(piece, Node) for node in piece.walk()]

    @property
    def patterns(self) -> list[Pattern]:
        """Those applied, top-down; of a pool, the entry whose target side was used."""
        chosen = {node.source: node.pattern for node in self.output.tree.walk() if isinstance(node, TargetNode)}
        return list(dict.fromkeys(chosen.get(node) or node.pattern for node in self.nodes))

    @property
    def unknown(self) -> list[str]:
        """The words that were carried over because no pattern has them."""
        sentence = self.sentence
        carried = [piece for piece in self.pieces if isinstance(piece, int)]
        for node in self.nodes:
            pairs = zip(node.pattern.words, node.children, strict=True)
            carried += [child.start for word, child in pairs if isinstance(child, Word) and word and not word.keys]
        carried = [n for n in carried if any(map(str.isalpha, sentence.tokens[n].text))]
        if not carried:
            return []
        words = {word for pattern in self.parse.candidates for word in pattern.words if word and word.keys}
        known = {
            n for w in words for found in sentence.matches(w).values() for n in range(found[0].start, found[0].end)
        }
        return list(dict.fromkeys(sentence.tokens[n].text for n in sorted(carried) if n not in known))


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=STATUSES.index, default="parsed")

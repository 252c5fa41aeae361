"""Groups the entries that have children into families, so that one member can be examined for thousands.

Where no other key has its word, nothing about a bucket but its shapes can matter to a tie: the verbs that have the same
frames all behave alike. A clan is the families that are alike but for their features.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from bunkei.lint.conflicts.words import Words
from bunkei.model.dictionary import NO_WORDS
from bunkei.model.grammar import Grammar
from bunkei.model.schemas import Schema
from bunkei.model.topics import topics_of
from bunkei.syntax.documents import Entry
from bunkei.syntax.shapes import Shape


def is_rule(schema: Schema) -> bool:
    """It has a child or a `_`, and so matches more than its own words."""
    return any(element.token is None for element in schema.elements)


def weight_of(entry: Entry) -> float:
    tree = entry.shape.tree
    return sum(float(entry.spell(value)) for value in tree.attribute("@weight")) if tree and tree.attributes else 0


@dataclass(eq=False)
class Family:
    keys: list[str] = field(default_factory=list)
    clan: list["Family"] = field(default_factory=list)


class Families:
    def __init__(self, grammar: Grammar, words: Words, by_frames: bool) -> None:
        """`by_frames` groups words by their frames alone, whatever other entries have them."""
        self._grammar, self._words, self._by_frames = grammar, words, by_frames
        self.of_key: dict[str, Family] = {}
        self.clans: list[list[Family]] = []

    def gather(self) -> Iterator[None]:
        grammar = self._grammar
        schemas = {shape: schema for shape in grammar.shapes if (schema := grammar.schema(shape))}
        rules = {shape for shape, schema in schemas.items() if is_rule(schema)}
        keys: set[str | None] = set()
        for n, shape in enumerate(rules):
            keys.update([entry.key for entry in grammar.entries(shape)])
            if not n % 100:
                yield
        outlines = {shape: _outline(schema) for shape, schema in schemas.items()}
        named = {shape for shape, s in schemas.items() if s.tree.attribute("@name") + s.tree.attribute("@overrides")}
        families: dict[object, Family] = {}
        clans: dict[object, list[Family]] = {}
        for n, key in enumerate(sorted(key for key in keys if key is not None)):
            members: list[tuple[int, Shape, object]] = []
            if key != NO_WORDS and (self._by_frames or self._words.is_private(key)):
                entries = [e for dictionary in grammar.dictionaries for e in dictionary.index.get(key, ())]
                entries = [entry for entry in entries if not self._by_frames or entry.shape in rules]
                members = [(grammar.ranks[e.file], e.shape, (weight_of(e), topics_of(e))) for e in entries]
            if named and any(shape in named for _, shape, _ in members):
                members = []
            signature = frozenset(Counter(members).items()) if members else key
            if signature not in families:
                # A word with two source sides of one outline can tie with itself, and a word with one cannot.
                sides = {(rank, outlines[shape], weight, schemas[shape].signature) for rank, shape, weight in members}
                outline = (len(members), frozenset(Counter(side[:3] for side in sides).items())) if members else key
                families[signature] = Family(clan=clans.setdefault(outline, []))
                families[signature].clan.append(families[signature])
            family = self.of_key[key] = families[signature]
            family.keys.append(key)
            if not n % 300:
                yield

        # Grammar has few entries to a shape, and should have its turn before vocabulary uses up a budget.
        def commonness(clan: list[Family]) -> int:
            entries = (entry for d in grammar.dictionaries for entry in d.index.get(clan[0].keys[0], ()))
            return min(grammar.shapes[entry.shape] for entry in entries if entry.shape in rules)

        self.clans = sorted(clans.values(), key=commonness) if self._by_frames else list(clans.values())


def _outline(schema: Schema) -> str:
    elements = (element.category or ("$" if element.token else "_") for element in schema.elements)
    return " ".join((schema.tree.mark, schema.category, *elements))

"""Finds, through the index, the few entries of a vocabulary that could have a rival."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import islice

from bunkei.lint.conflicts.families import is_rule, weight_of
from bunkei.lint.conflicts.skeletons import Token
from bunkei.lint.conflicts.words import Words
from bunkei.lint.context import Context
from bunkei.model.dictionary import NO_WORDS
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import Schema
from bunkei.syntax.documents import Entry
from bunkei.syntax.shapes import Shape

GiveUp = Callable[[Entry | None, str], None]
MOST_TERMS = 20_000
"""With more entries of several elements than this, they are not searched for overlaps."""
_BREATH = 500
"""After so many keys with nothing to show, an empty answer lets the search pause."""
MOST_FOR_ANY = 200
"""How many entries of the same cost a pattern with `_` is compared with."""


class Candidates:
    """Good until the next edit. Everything comes in an order that does not depend on the history of edits."""

    def __init__(self, context: Context, words: Words, focus: set[Entry] | None) -> None:
        self._context, self._grammar, self._words, self._focus = context, context.grammar, words, focus
        self._own = [d for d in self._grammar.dictionaries if any(file in context.own for file in d.files)]
        self.focus_keys = sorted({entry.key for entry in focus or () if entry.key is not None})

    @cached_property
    def _schemas(self) -> dict[Shape, Schema]:
        return {shape: schema for shape in self._grammar.shapes if (schema := self._grammar.schema(shape))}

    @cached_property
    def overridden(self) -> set[str]:
        return {
            entry.spell(name)
            for shape, schema in self._schemas.items()
            for name in schema.tree.attribute("@overrides")
            for entry in self._grammar.entries(shape)
        }

    @cached_property
    def plural(self) -> set[str]:
        """The features of which a phrase may have several values."""
        found, links = set(self._grammar.analyser_features), set[tuple[str, str]]()
        for schema in self._schemas.values():
            written = [schema.left, *(element.constraints for element in schema.elements)]
            found.update(name for each in written for name, value in each.sets if value < 0 or value & (value - 1))
            if schema.variables:
                takes = [pair for each in written for pair in each.takes]
                shares = [pair for each in written for pair in each.shares]
                links.update((name, source) for name, v in takes for source, shared in shares if v == shared)
        while more := {name for name, source in links if source in found} - found:
            found |= more
        return found

    def crowded(self) -> Iterator[list[Pattern]]:
        """The buckets in which two entries of one category, mark and weight could pool or be the same word."""
        kinds = {
            shape: (s.category, s.tree.mark, s.signature if is_rule(s) else None) for shape, s in self._schemas.items()
        }
        numbers = {kind: n for n, kind in enumerate(kinds.values())}
        kind_of = {shape: numbers[kind] for shape, kind in kinds.items()}
        keys = self.focus_keys if self._focus is not None else sorted({key for d in self._own for key in d.crowded})
        for n, key in enumerate(keys):
            if not n % _BREATH:
                yield []
            for entries in (dictionary.index.get(key, ()) for dictionary in self._own):
                is_alike = len({kind_of[entry.shape] for entry in entries}) < len(entries)
                if is_alike and len({(kind_of[entry.shape], weight_of(entry)) for entry in entries}) < len(entries):
                    self._grammar.shed()
                    yield [p for p in self._grammar.bucket(key) if not is_rule(p.schema) or len(p.pool) > 1]
                    break

    def inflected(self) -> Iterator[tuple[Pattern, Pattern] | None]:
        """Words against their own forms: `glass` and `glasses`."""
        words = self._words
        keys = self.focus_keys
        if self._focus is None:
            keys = sorted({key for word in words.inflected() for key in words.keys_with(word)})
        for n, key in enumerate(keys):
            if not n % (_BREATH // 10):
                self._grammar.shed()
                yield None
            for other_key in words.keys_like(key):
                if other_key != key and other_key.count(" ") == key.count(" "):
                    others = self._vocabulary(other_key)
                    for one in self._vocabulary(key):
                        yield from ((one, o) for o in others if (one.category, one.cost) == (o.category, o.cost))

    def fitting_any(self, pattern: Pattern, give_up: GiveUp) -> list[Pattern]:
        """For a pattern of nothing but words and `_`, the vocabulary that it could tie with."""
        if None in pattern.words:
            return []
        grammar, length = self._grammar, len(pattern.words)
        shapes = {
            shape
            for shape in self._context.builders.get(pattern.category, ())
            if (s := grammar.schema(shape))
            and not is_rule(s)
            and (s.tree.mark, len(s.elements)) == (pattern.mark, length)
        }
        if pattern.entry.key:
            keys = self._words.keys_with(pattern.entry.key.partition(" ")[0])
            entries = [
                e for key in keys for d in grammar.dictionaries for e in d.index.get(key, ()) if e.shape in shapes
            ]
        elif sum(grammar.shapes[shape] for shape in shapes) <= MOST_TERMS:
            entries = [entry for shape in shapes for entry in grammar.entries(shape)]
        else:
            entries = [entry for shape in shapes for entry in grammar.first_entries(shape)]
            give_up(pattern.entry, "every word that this pattern's '_' could stand for")
        weight = weight_of(pattern.entry)
        entries = [e for e in entries if grammar.ranks[e.file] == pattern.rank and weight_of(e) == weight]
        rivals = [p for e in sorted(entries, key=grammar.order) if (p := grammar.pattern(e)) and _may_meet(p, pattern)]
        if len(rivals) > MOST_FOR_ANY:
            give_up(pattern.entry, f"{len(rivals) - MOST_FOR_ANY:,} words that this pattern's '_' could stand for")
        return [rival for rival in rivals[:MOST_FOR_ANY] if rival.pool[0] is rival]

    def overlapping(self, give_up: GiveUp) -> Iterator[tuple[Pattern, Pattern]]:
        """Pairs of which the first ends with the word that the second starts with."""
        grammar = self._grammar
        shapes = [
            shape
            for shape, schema in self._schemas.items()
            if len(schema.elements) > 1 and (schema.elements[0].token or schema.elements[-1].token)
        ]
        if sum(grammar.shapes[shape] for shape in shapes) > MOST_TERMS:
            give_up(None, f"terms that overlap, since there are more than {MOST_TERMS:,} of them")
            return
        entries = (
            entry for shape in shapes if self._schemas[shape].elements[-1].token for entry in grammar.entries(shape)
        )
        for entry in sorted(entries, key=grammar.order):
            one = grammar.pattern(entry)
            if one is None or not (last := one.words[-1]) or one.pool[0] is not one:
                continue
            for other in (p for key in self._words.keys_with(last.keys[-1]) for p in grammar.bucket(key)):
                starts = len(other.words) > 1 and other.words[0] and other.words[0].keys[:1] == last.keys[-1:]
                wanted = self._focus is None or entry in self._focus or other.entry in self._focus
                is_own = entry.file in self._context.own or other.entry.file in self._context.own
                if starts and wanted and is_own and other.pool[0] is other:
                    yield one, other

    def outranked_words(self) -> Iterator[Pattern]:
        """The vocabulary that is marked `-`, is overridden, or has a word in common with something marked `+`."""
        grammar, words = self._grammar, self._words
        keys = set() if self._focus is None else {like for key in self.focus_keys for like in words.keys_like(key)}
        for shape, schema in self._schemas.items() if self._focus is None else ():
            if schema.tree.mark == "+":
                found = {word for entry in grammar.entries(shape) for word in (entry.key or "").split()[:1]}
                keys.update(key for word in words.with_related(found) for key in words.keys_with(word))
                if not any(element.category or element.token for element in schema.elements):
                    builders = self._context.builders[schema.category]
                    entries = (entry for builder in builders for entry in grammar.entries(builder))
                    keys.update(entry.key or NO_WORDS for entry in entries)
            if not is_rule(schema) and (
                schema.tree.mark == "-" or (self.overridden and schema.tree.attribute("@name"))
            ):
                keys.update(entry.key or NO_WORDS for entry in grammar.entries(shape))
        for key in sorted(keys):
            yield from (pattern for pattern in grammar.bucket(key) if not is_rule(pattern.schema))

    def homonyms(self, these: Sequence[str], those: Sequence[str]) -> list[Token]:
        found = self._homonyms
        return list(islice(dict.fromkeys(t for a in these for b in those for t in found.get((a, b), ())), 4))

    @cached_property
    def _homonyms(self) -> dict[tuple[str, str], list[Token]]:
        """A few words for each two categories that one word has."""
        single = {
            shape: s.category for shape, s in self._schemas.items() if len(s.elements) == 1 and s.elements[0].token
        }
        found: dict[tuple[str, str], list[Token]] = {}
        for key in sorted({key for dictionary in self._grammar.dictionaries for key in dictionary.crowded}):
            entries = (entry for dictionary in self._grammar.dictionaries for entry in dictionary.index.get(key, ()))
            categories = {single[entry.shape] for entry in entries if entry.shape in single}
            for pair in ((a, b) for a in categories for b in categories if a != b):
                if len(tokens := found.setdefault(pair, [])) < 3:
                    tokens.append(Token(key))
        return found

    def _vocabulary(self, key: str) -> list[Pattern]:
        return [p for p in self._grammar.bucket(key) if not is_rule(p.schema) and p.pool[0] is p]


def _may_meet(one: Pattern, other: Pattern) -> bool:
    """Not if they want different parts of speech."""
    pairs = zip(one.words, other.words, strict=True)
    return all(not (a and b and a.pos and b.pos) or set(a.pos) & set(b.pos) for a, b in pairs)

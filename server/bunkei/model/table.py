"""The feature definition table: all of a project's table files and the built-in features, united."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from bunkei.model.features import value_of
from bunkei.syntax.documents import Document
from bunkei.syntax.tables import Statement
from bunkei.syntax.tree import SUBTREE

T = TypeVar("T")

STRING = "string"
"""As a feature's only value, in a table or a language, it makes a string feature. `subtree` does likewise."""
LEMMA = "lemma"

BUILT_IN: Mapping[str, tuple[str, ...]] = {
    "pos": (),
    "personNum": ("1sg", "2sg", "3sg", "1pl", "2pl", "3pl"),
    "tense": ("present", "past"),
    "conjugation": (),
    "postGen": (),
    "baseForm": (),
    LEMMA: (STRING,),
    SUBTREE: (SUBTREE,),
}
"""What every language pair has. No values means any value."""


class Declaration(NamedTuple):
    file: Document
    statement: Statement


class Table:
    def __init__(
        self, declarations: Sequence[Declaration] = (), built_in: Iterable[Mapping[str, Sequence[str]]] = ()
    ) -> None:
        self.declarations = declarations
        self.keeps: dict[str, frozenset[str]] = {}
        """The features of each category that the table lists."""
        self.built_in: dict[str, list[str]] = {}
        for features in (BUILT_IN, *built_in):
            for name, values in features.items():
                self.built_in.setdefault(name, []).extend(values)
        self._listed: dict[str, list[str]] = {}
        self._group_members: dict[str, list[str]] = {}
        for _, (kind, name_written, members, *_) in declarations:
            name, texts = name_written.text, [member.text for member in members]
            if kind == "category":
                self.keeps[name] = self.keeps.get(name, frozenset()).union(texts)
            else:
                (self._listed if kind == "feature" else self._group_members).setdefault(name, []).extend(texts)
        self.features = frozenset(self.built_in).union(self._listed, *self.keeps.values())
        """Every known feature."""
        self.groups = {name: self._expand(name) for name in self._group_members}
        self._values = {name: self._collect(name) for name in self.features}
        self.strings = frozenset(name for name, values in self._values.items() if values == (STRING,))
        self.subtrees = frozenset(name for name, values in self._values.items() if values == (SUBTREE,))
        self.is_deferring = False
        """Set when a source side with either is compiled. Until then, generation skips the work for them."""
        for name in self.strings | self.subtrees:
            self._values[name] = ()
            if name in self.built_in:
                self.built_in[name] = []

    @property
    def exists(self) -> bool:
        return bool(self.declarations)

    def values(self, feature: str) -> tuple[str, ...]:
        """The values that a feature may have; none if it may have any."""
        return self._values.get(feature, ())

    def names(self, feature: str) -> tuple[str, ...]:
        """What may be written as its value: those, and the groups of them."""
        values = self.values(feature)
        allowed = set(values)
        return values + tuple(name for name, group in self.groups.items() if values and allowed.issuperset(group))

    def alias(self, statement: Statement) -> str | None:
        """The other feature, if this is `feature a = b;`"""
        members = [member.text for member in statement.members]
        is_alias = statement.kind == "feature" and len(members) == 1 and members[0] != statement.name.text
        return members[0] if is_alias and members[0] in self.features else None

    def value(self, names: Iterable[str]) -> int:
        """The set of these values and groups."""
        return value_of(value for name in names for value in self.groups.get(name, (name,)))

    def value_for(self, feature: str, names: Iterable[str]) -> int:
        """As `value`, but a string is never a group."""
        return value_of(names) if feature in self.strings else self.value(names)

    def is_deferred(self, feature: str) -> bool:
        """Whether it is a string or a subtree, which are worked out after parsing."""
        return feature in self.strings or feature in self.subtrees

    def is_kept(self, category: str, feature: str) -> bool:
        return category not in self.keeps or feature in self.keeps[category]

    def kept(self, category: str, values: dict[str, T]) -> dict[str, T]:
        keeps = self.keeps.get(category)
        return values if keeps is None else {name: value for name, value in values.items() if name in keeps}

    def _expand(self, group: str) -> tuple[str, ...]:
        """A group that lists its own name includes the value of that name."""
        values, seen, stack = [], {group}, [(group, member) for member in reversed(self._group_members[group])]
        while stack:
            owner, name = stack.pop()
            if name not in self._group_members or name == owner:
                values.append(name)
            elif name not in seen:
                seen.add(name)
                stack += [(name, member) for member in reversed(self._group_members[name])]
        return tuple(dict.fromkeys(values))

    def _collect(self, feature: str) -> tuple[str, ...]:
        values: list[str] = []
        features = [feature]
        for name in features:
            values += self.built_in.get(name, ())
            for _, statement in self.declarations if name in self._listed else ():
                if statement.kind != "feature" or statement.name.text != name:
                    continue
                if (alias := self.alias(statement)) is None:
                    values += [v for member in statement.members for v in self.groups.get(member.text, (member.text,))]
                elif alias not in features:
                    features.append(alias)
        return tuple(dict.fromkeys(values))

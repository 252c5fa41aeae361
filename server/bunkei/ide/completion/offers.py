"""What completion offers, and the lists that every kind of file shares."""

from collections.abc import Collection, Iterable
from typing import Literal, NamedTuple

from bunkei.ide import markdown as md
from bunkei.ide.drafting import as_value
from bunkei.ide.hover import describe
from bunkei.ide.symbols import Kind as NameKind
from bunkei.ide.symbols import Occurrence
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Place
from bunkei.lint.shared import plain_name
from bunkei.lint.topics import Topics
from bunkei.model.table import LEMMA, STRING
from bunkei.syntax.tree import SUBTREE

Kind = Literal["category", "feature", "value", "group", "variable", "index", "name", "topic", "keyword", "side"]


class Offer(NamedTuple):
    label: str
    kind: Kind
    detail: str = ""
    documentation: str = ""
    text: str = ""
    """What to insert, if not the label."""
    snippet: str = ""
    before: int = 0
    after: int = 0
    """How many characters it replaces on each side, besides the name at the cursor."""


def categories(context: Context, names: Iterable[str] | None = None) -> list[Offer]:
    names = sorted({*context.builders, *context.table.keeps}) if names is None else names
    return [Offer(name, "category", "category", _about(context, "category", name)) for name in names]


def features(context: Context, names: Iterable[str], without: Collection[str] = ()) -> list[Offer]:
    return [
        Offer(name, "feature", _holds(context, name), _about(context, "feature", name))
        for name in dict.fromkeys(names)
        if name not in without
    ]


def values(context: Context, feature: str, without: Collection[str] = ()) -> list[Offer]:
    """A feature that may have any value offers those that are in use."""
    table = context.table
    names = table.names(feature) or sorted(_in_use(context, feature))
    if feature in table.strings:
        about = _about(context, "feature", feature)
        return [Offer(as_value(name), "value", feature, about) for name in names if name not in without]
    return values_named(context, names, without, feature)


def values_named(context: Context, names: Iterable[str], without: Collection[str], feature: str = "") -> list[Offer]:
    groups = context.table.groups
    about = _about(context, "feature", feature) if feature else ""
    return [
        Offer(name, "group", _some(groups[name]), _about(context, "group", name))
        if name in groups
        else Offer(name, "value", feature, about)
        for name in dict.fromkeys(names)
        if name not in without
    ]


def topics(context: Context, without: Collection[str]) -> list[Offer]:
    names = sorted(context.watcher(Topics).uses.keys() - without)
    return [Offer(name, "topic", "topic", _about(context, "topic", name)) for name in names]


def kept_by(context: Context, category: str) -> list[str]:
    return sorted(context.table.keeps.get(category, context.table.features - {LEMMA, SUBTREE}))


def keyword(label: str, documentation: str, text: str = "") -> Offer:
    return Offer(label, "keyword", "", md.text(documentation), text)


def _in_use(context: Context, feature: str) -> set[str]:
    trees = (shape.tree for shape in context.grammar.shapes if shape.tree and feature in shape.text)
    found = {v.text for tree in trees for _, _, f in tree.features() if plain_name(f).text == feature for v in f.values}
    in_rules = (f for file in context.rule_files.values() for f in file.features if f.name.text == feature)
    return found | {value.text for f in in_rules for value in f.values}


def _about(context: Context, kind: NameKind, name: str) -> str:
    nowhere = Place(next(iter(context.own)), 0, 0)
    return "\n\n".join(describe(context, Occurrence(kind, name, nowhere)))


def _holds(context: Context, feature: str) -> str:
    table = context.table
    return (
        STRING if feature in table.strings else SUBTREE if feature in table.subtrees else _some(table.values(feature))
    )


def _some(names: tuple[str, ...]) -> str:
    return " | ".join(names[:4]) + (" | …" if len(names) > 4 else "")

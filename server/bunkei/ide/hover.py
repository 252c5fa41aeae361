"""What to show for the place under the pointer."""

from collections.abc import Mapping
from heapq import nsmallest
from typing import NamedTuple

from bunkei.ide import markdown as md
from bunkei.ide.changes import Change
from bunkei.ide.examples import example_of, learned_from
from bunkei.ide.symbols import Occurrence, occurrence_at
from bunkei.lint.context import Context
from bunkei.lint.outcomes import question_of
from bunkei.lint.spelling import listing
from bunkei.lint.subtrees import routes_of
from bunkei.lint.topics import Topics
from bunkei.model.table import LEMMA
from bunkei.project.project import Project
from bunkei.syntax.documents import Document, Entry, PatternFile, TestLine
from bunkei.syntax.expanded import Expanded
from bunkei.syntax.spans import Position, Range
from bunkei.syntax.tree import SUBTREE

_MOST_PATTERNS = 40
_MOST_NAMES = 60
_MOST_SENSES = 8
_NOTES = {
    LEMMA: "On a source word, lemma={L} gives its lemma, which baseForm={L} spells on a target word.",
    SUBTREE: "On a source child, subtree={O} stores it, so that it can be generated somewhere else.",
}
_STATUS = {
    "memory": "From the translation memory",
    "parsed": "Parsed",
    "recovered": "Parsed only with the recovery dictionaries",
    "partial": "No parse; translated in fragments",
}


class Hover(NamedTuple):
    markdown: str
    range: Range


def hover(
    project: Project, document: Document, position: Position, changes: Mapping[Entry, list[Change]] | None = None
) -> Hover | None:
    context = project.context
    item = document.item_at(position) if isinstance(document, PatternFile) else None
    name = occurrence_at(context, document, position)
    paragraphs = describe(context, name) if name else []
    if name and isinstance(item, Entry):
        paragraphs = _role(context, item, name) + paragraphs if paragraphs or name.is_local else []
    if name and name.kind in ("feature", "value") and not paragraphs:
        return None  # The diagnostic says all there is to say.
    if name and paragraphs and not (isinstance(item, Entry) and name.kind == "category"):
        return Hover("\n\n".join(paragraphs), name.range)
    whole = (
        _test(project, item) if isinstance(item, TestLine) else _entry(context, item) if isinstance(item, Entry) else []
    )
    if isinstance(item, Expanded):
        whole = [paragraph for entry in item.siblings for paragraph in _entry(context, entry)]
    if isinstance(item, Entry) and changes and item in changes:
        whole += _changes(changes[item])
    paragraphs = [*whole, *(["---"] if whole and paragraphs else []), *paragraphs]
    return Hover("\n\n".join(paragraphs), name.range if name else item.range) if item and paragraphs else None


def describe(context: Context, name: Occurrence) -> list[str]:
    table = context.table
    if name.kind == "category":
        return _category(context, name.text)
    if name.kind == "topic":
        return _topic(context, name.text)
    if name.kind == "group":
        return [f"Group {md.code(name.text)}: {_names(table.groups[name.text])}"]
    feature = name.text if name.kind == "feature" else name.feature
    return _feature(context, feature) if feature in table.features else []


def _role(context: Context, entry: Entry, name: Occurrence) -> list[str]:
    """For a part of `1.focus`, and for a variable that holds a subtree."""
    tree = entry.shape.tree
    if tree is None or name.place.owner is not entry:
        return []
    if name.kind == "variable":
        routes = routes_of(context)
        variable = routes.variables.get(entry.shape, {}).get(name.text)
        held = sorted(routes.held_by(variable)) if variable else []
        return [f"{md.code(f'{{{name.text}}}')} holds a subtree: {_names(held)}"] if held else []
    children = {child.number.text: child.category.text for child in tree.source.children}
    for number, feature in filter(None, (f.of_child for side in tree.targets for f in side.features)):
        if name.place.start in (number.start, feature.start) and number.text in children:
            child = md.code(f"[{number.text}:{children[number.text]}]")
            return [f"This side is chosen by the {md.code(feature.text)} that {child} has on the source side."]
    return []


def _names(names: tuple[str, ...] | list[str]) -> str:
    return listing(map(md.code, names), _MOST_NAMES)


def _feature(context: Context, name: str) -> list[str]:
    table, translator = context.table, context.translator
    note = translator.source.feature_notes.get(name) or translator.target.feature_notes.get(name)
    note = _NOTES.get(name, note)
    values = f"Values: {_names(table.values(name)) or 'any'}"
    if name in table.strings:
        values = "A string: any name or quoted text. It is a condition only after a target side's category."
    elif name in table.subtrees:
        values = "A subtree: it carries a stored child to an element such as `[{O}:NP]` on a target side."
    keepers = [category for category, kept in table.keeps.items() if name in kept]
    unlisted = [category for category in context.builders if category not in table.keeps]
    return [
        f"Feature {md.code(name)}" + (" (built in)" if name in table.built_in else ""),
        *([md.text(note)] if note else []),
        values,
        *([] if name in _NOTES and not keepers else [f"Kept by: {_names(keepers + unlisted) or 'no category'}"]),
    ]


def _topic(context: Context, name: str) -> list[str]:
    entries = dict.fromkeys(entry for entry, _ in context.watcher(Topics).uses.get(name, ()))
    first = nsmallest(_MOST_SENSES, entries, key=context.grammar.order)
    rows = [f"- {md.link(entry)} {md.code(_source_side(entry))}" for entry in first]
    rows += [f"- and {len(entries) - len(rows):,} more"] * (len(entries) > len(rows))
    heading = f"Topic {md.code(name)}, on {len(entries):,} pattern{'' if len(entries) == 1 else 's'}"
    return [f"{heading}:", "\n".join(rows)] if rows else []


def _category(context: Context, name: str) -> list[str]:
    count = sum(context.grammar.shapes[shape] for shape in context.builders.get(name, ()))
    kept = context.table.keeps.get(name)
    keeps = "every feature, since the table omits it" if kept is None else _names(sorted(kept)) or "no features"
    return [f"Category {md.code(name)}, built by {count:,} pattern{'' if count == 1 else 's'}. It keeps {keeps}."]


def _test(project: Project, line: TestLine) -> list[str]:
    if line.test is None or project.faults:
        return []
    outcome = project.linter.outcomes.get(question_of(line.test))
    status = _STATUS[outcome.status] + (f" at rank {outcome.rank}" if outcome.rank else "")
    status += f"; unknown: {_names(outcome.unknown)}" if outcome.unknown else ""
    used = [f"- {md.link(entry)} {md.code(_source_side(entry))}" for entry in outcome.patterns[:_MOST_PATTERNS]]
    more = len(outcome.patterns) - len(used)
    heading = f"### {md.text(outcome.translation) or '(nothing)'}"
    if outcome.recalled:
        unit = md.link_to(outcome.recalled[0], outcome.recalled[1] - 1)
        status += f": {unit}" if outcome.status == "memory" else f", from the approved translation at {unit}"
    return [heading, status + (", with:" if used else "."), "\n".join(used + [f"- and {more} more"] * bool(more))]


def _changes(changes: list[Change]) -> list[str]:
    rows = [
        f"- {md.link_to(*change.line)} {md.text(change.sentence)}  \n"
        f"  ~~{md.text(change.old) or '(nothing)'}~~ → {md.text(change.new)}"
        for change in changes[:_MOST_PATTERNS]
    ]
    rows += [f"- and {len(changes) - len(rows):,} more"] * (len(changes) > len(rows))
    return ["Changed since the last save:", "\n".join(rows)]


def _source_side(entry: Entry) -> str:
    """A whole entry is wider than a hover."""
    return entry.text[: entry.offset(entry.shape.tree.source.end)] if entry.shape.tree else entry.text


def _entry(context: Context, entry: Entry) -> list[str]:
    if context.grammar.is_learned(entry.file):
        if (pair := learned_from(entry)) is None:
            return ["A pattern of a learned dictionary, where scores decide. It stands under no sentence pair."]
        return [f"Learned from line {pair.line} of the corpus: {md.text(pair.source)} → {md.text(pair.target)}"]
    pattern = context.grammar.pattern(entry)
    if pattern is None or not context.is_whole or pattern in context.grammar.cycles:
        return []
    example = example_of(context, pattern)
    if example is None:
        return ["No example: no short phrase of the dictionaries' own words matches this pattern."]
    paragraphs = [f"Example: {md.text(example.text)} → {md.text(example.translation) or '(nothing)'}"]
    if example.winner is not None:
        paragraphs.append(f"But {md.link(example.winner.entry)} wins this phrase, with {md.text(example.actual)}")
    return paragraphs

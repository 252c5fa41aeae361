"""From the name under the cursor to its definition and its uses."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from bunkei.ide.origins import origin_of
from bunkei.ide.references import Sources, Symbol, occurrences, reach_of, sources_of, symbol_of
from bunkei.ide.rows import used_by
from bunkei.ide.symbols import Location, Occurrence, in_item, is_written, occurrence_at
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Document, PatternFile, TestLine
from bunkei.syntax.spans import Position

MOST_DEFINITIONS = 200
MOST_REFERENCES = 1000
HIGHLIGHT_LINES = 200
"""How far from the cursor highlights are looked for."""


class References(NamedTuple):
    locations: list[Location]
    is_whole: bool


def definitions(project: Project, document: Document, position: Position) -> list[Location]:
    """A category is defined by its line of the table and by the patterns that build it."""
    name = occurrence_at(project.context, document, position)
    if name is None:
        item = document.item_at(position) if isinstance(document, PatternFile) else None
        entry = origin_of(project, item, position) if isinstance(item, TestLine) else None
        return [Location(entry.file.path, entry.range)] if entry else used_by(project.context, item, position)
    symbol, sources = symbol_of(name, [project]), sources_of([project])
    if name.is_local:
        found = list(occurrences(symbol, sources))
        return [next((each for each in found if each.defines), found[0]).location]
    declared = _declarations(project, symbol)
    if name.kind not in ("category", "name"):
        return declared
    files: Sources = {file: context for file, context in sources.items() if isinstance(file, PatternFile)}
    return declared + _located(islice(occurrences(symbol, files, lambda each: each.defines), MOST_DEFINITIONS))


def declarations(project: Project, document: Document, position: Position) -> list[Location]:
    """Only the table's lines, if it has any."""
    name = occurrence_at(project.context, document, position)
    declared = _declarations(project, symbol_of(name, [project])) if name and not name.is_local else []
    return declared or definitions(project, document, position)


def references(
    workspace: Workspace, project: Project, document: Document, position: Position, with_declaration: bool = True
) -> References:
    if (name := occurrence_at(project.context, document, position)) is None:
        return References([], True)
    symbol, sources, *_ = reach_of(workspace, project, name)

    def wanted(each: Occurrence) -> bool:
        builds = each.kind == "category" and not isinstance(each.place.owner, Document)
        return with_declaration or builds or not each.defines

    found = list(islice(occurrences(symbol, sources, wanted), MOST_REFERENCES + 1))
    return References(_located(found[:MOST_REFERENCES]), len(found) <= MOST_REFERENCES)


def highlights(project: Project, document: Document, position: Position) -> list[Occurrence]:
    context = project.context
    if (name := occurrence_at(context, document, position)) is None:
        return []
    symbol = symbol_of(name, [project])
    if name.is_local or not isinstance(document, PatternFile):
        return list(occurrences(symbol, {document: context}))
    near = document.items(max(position.line - HIGHLIGHT_LINES, 0), position.line + HIGHLIGHT_LINES)
    return [found for item in near for found in in_item(context, item) if symbol.matches(found) and is_written(found)]


def _declarations(project: Project, symbol: Symbol) -> list[Location]:
    """Without a line of its own, a feature is declared by the categories that list it, and a value by its groups."""
    found = list(occurrences(symbol, dict.fromkeys(project.context.tables, project.context)))
    return _located([each for each in found if each.defines] or found)


def _located(found: Iterable[Occurrence]) -> list[Location]:
    return sorted((each.location for each in found), key=lambda location: (str(location.path), location.range))

"""Everywhere that one name is written, in a project and in those that share it."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from bunkei.ide.sharing import features_sharing
from bunkei.ide.symbols import BLANKED, Occurrence, in_declarations, in_item, in_shape
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Place
from bunkei.project.layers import Layer
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Document, Entry, Item, PatternFile
from bunkei.syntax.sheets import Sheet

Sources = Mapping[Document, Context]
"""The documents to search, each with a project in which to read it."""
Wanted = Callable[[Occurrence], bool]


@dataclass(frozen=True)
class Symbol:
    """What the occurrences of one name have in common."""

    kind: str
    text: str
    features: frozenset[str] = frozenset()
    """For a value, the features that share it."""
    in_groups: frozenset[Place] = frozenset()
    """For a value, where groups list it."""
    item: Item | None = None
    """For a variable or an index, its entry."""

    def matches(self, found: Occurrence) -> bool:
        if found.text != self.text or found.kind != self.kind:
            return False
        return self.kind != "value" or found.feature in self.features or found.place in self.in_groups


class Reach(NamedTuple):
    symbol: Symbol
    sources: Sources
    projects: list[Project]
    top: Layer
    """The farthest parent that has the name."""


def sources_of(projects: Iterable[Project]) -> dict[Document, Context]:
    sources: dict[Document, Context] = {}
    for project in projects:
        for document in project.documents:
            if document in project.own or document not in sources:
                sources[document] = project.context
    return sources


def symbol_of(name: Occurrence, projects: list[Project]) -> Symbol:
    if name.is_local:
        assert isinstance(name.place.owner, Item), "a cursor is in an entry, not in a shape"
        return Symbol(name.kind, name.text, item=name.place.owner)
    if name.kind == "value":
        return Symbol(name.kind, name.text, *features_sharing(name, [project.context for project in projects]))
    return Symbol(name.kind, name.text)


def reach_of(workspace: Workspace, project: Project, name: Occurrence) -> Reach:
    """A name that a parent has is the parent's, and so is shared by every project that extends that parent."""
    symbol, top = symbol_of(name, [project]), project.layer
    if name.is_local:
        return Reach(symbol, sources_of([project]), [project], top)
    for layer in list(project.layer.chain())[1:]:
        if any(occurrences(symbol, dict.fromkeys(layer.documents, project.context))):
            top = layer
    known = dict.fromkeys([project, *workspace.folder_projects(), *workspace.projects.values()])
    projects = [each for each in known if any(layer.root == top.root for layer in each.layer.chain())]
    return Reach(symbol_of(name, projects) if projects[1:] else symbol, sources_of(projects), projects, top)


def occurrences(symbol: Symbol, sources: Sources, wanted: Wanted = lambda _: True) -> Iterator[Occurrence]:
    """Declarations first. It is lazy, so that the first few of very many are cheap."""

    def fits(found: Occurrence) -> bool:
        return symbol.matches(found) and wanted(found)

    if symbol.item is not None:
        yield from filter(fits, in_item(sources[symbol.item.file], symbol.item))
        return
    for document, context in sources.items():
        if not isinstance(document, PatternFile):
            yield from filter(fits, in_declarations(context, document))
    # Small files come first, or a cap would leave nothing but vocabulary.
    for file in sorted((d for d in sources if isinstance(d, PatternFile)), key=lambda file: len(file.blocks)):
        for directive in file.statements():
            if may_hold(directive.text, symbol.text):
                yield from filter(fits, in_item(sources[file], directive))
        search = _by_text if symbol.kind in BLANKED else _by_shape
        yield from search(sources[file], file, symbol, fits)


def may_hold(text: str, name: str) -> bool:
    return name in text or (not name.isascii() and name in unicodedata.normalize("NFC", text))


def broken_entries(context: Context, file: PatternFile, name: str) -> Iterator[Entry]:
    """Those that may have this name. It can be in a blank of theirs, so their shapes don't tell."""
    for shape, entries in file.by_shape.items():
        for entry in entries if shape.tree is None else ():
            context.translator.pause()
            if may_hold(entry.text, name):
                yield entry


def _by_shape(context: Context, file: PatternFile, symbol: Symbol, fits: Wanted) -> Iterator[Occurrence]:
    for shape, entries in file.by_shape.items():
        if may_hold(shape.text, symbol.text):
            context.translator.pause()
            found = list(filter(fits, in_shape(context, shape)))
            for entry in entries if found else ():
                context.translator.pause()
                for kind, text, place, feature, defines in found:
                    yield Occurrence(kind, text, Place(entry, place.start, place.end), feature, defines)
    tests = (line for line in file.tests if "[" in line.text) if symbol.kind == "category" else ()
    for item in (*broken_entries(context, file, symbol.text), *tests):
        context.translator.pause()
        yield from filter(fits, in_item(context, item))


def _by_text(context: Context, file: PatternFile, symbol: Symbol, fits: Wanted) -> Iterator[Occurrence]:
    """A pattern's name or topic is a blank of its shape."""
    if not any("@" in shape.text or shape.tree is None for shape in file.by_shape):
        return
    for block in file.blocks:
        context.translator.pause()
        if isinstance(file, Sheet) or file.directives or ("@" in block.text and may_hold(block.text, symbol.text)):
            for item in block.items:
                if isinstance(item, Entry) and "@" in item.text and may_hold(item.text, symbol.text):
                    yield from filter(fits, in_item(context, item))

"""Gives a name another spelling everywhere, or says why that would break something."""

import re
import unicodedata
from dataclasses import replace
from pathlib import Path

from bunkei.errors import InputError
from bunkei.ide.guessing import NAME, names_in, without_asides
from bunkei.ide.references import Reach, broken_entries, may_hold, occurrences, reach_of
from bunkei.ide.rows import written_at
from bunkei.ide.symbols import BLANKED, RESERVED_TOPICS, Location, Occurrence, in_item, is_built_in, occurrence_at
from bunkei.lint.diagnostics import Edit, Place
from bunkei.model.table import STRING
from bunkei.project.layout import MANIFEST, canonical, shown
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.resources import SHIPPED
from bunkei.syntax.documents import Document, PatternFile
from bunkei.syntax.expanded import problems_of
from bunkei.syntax.postgen import CATEGORY
from bunkei.syntax.spans import Position, range_at

_LEADING_COMMENTS = re.compile(r"(?:[ \t]*(?:#.*)?\n)*")
_KEYWORDS = ("feature", "group")


def is_shipped(workspace: Workspace, path: Path) -> bool:
    """Whoever has opened the shipped dictionaries' own folder is working on them."""
    return canonical(SHIPPED) in path.parents and not any(folder in path.parents for folder in workspace.folders)


def prepare(workspace: Workspace, project: Project, document: Document, position: Position) -> Occurrence | None:
    """The name that a rename here would change. Raises `InputError` if it may not be changed."""
    if name := occurrence_at(project.context, document, position):
        _require_free(workspace, name, reach_of(workspace, project, name))
    return name


def rename(workspace: Workspace, project: Project, document: Document, position: Position, new: str) -> list[Edit]:
    if (name := occurrence_at(project.context, document, position)) is None:
        raise InputError(
            "there is no category, feature, value, group, variable, index, topic or pattern name here to rename"
        )
    reach = reach_of(workspace, project, name)
    _require_free(workspace, name, reach)
    new = _spelling(name, new)
    if new == name.text:
        return []
    _require_unused(name, reach, new)
    edits = [Edit(*location, new) for location in written_at(occurrences(reach.symbol, reach.sources))]
    if _is_default_start(name, reach) and (manifest := reach.top.manifest.document):
        comments = _LEADING_COMMENTS.match(manifest.text)
        at = comments.end() if comments else 0
        edits.append(Edit(manifest.path, range_at(manifest.text, at, at), f'start = "{new}"\n'))
    return edits


def _where(location: Location) -> str:
    return f"{shown(location.path)}:{location.range.start.line + 1}"


def _is_default_start(name: Occurrence, reach: Reach) -> bool:
    return name.kind == "category" and any(
        project.layer.setting("start") is None and project.translator.start == name.text for project in reach.projects
    )


def _require_free(workspace: Workspace, name: Occurrence, reach: Reach) -> None:
    if reason := _fixed(workspace, name, reach) or _unreadable(workspace, name, reach) or _unclear(name, reach):
        raise InputError(f"cannot rename '{name.text}': {reason}")
    if _is_default_start(name, reach) and reach.top.manifest.document is None:
        advice = f"first make a {MANIFEST} in {shown(reach.top.root)}, where the new name can be set as 'start'"
        raise InputError(f"cannot rename '{name.text}': it is the default start category; {advice}")


def _fixed(workspace: Workspace, name: Occurrence, reach: Reach) -> str | None:
    context, symbol = reach.projects[0].context, reach.symbol
    # A group that lists its own name is a value too.
    features = context.table.built_in if name.kind == "group" else symbol.features or [""]
    if any(is_built_in(context, name._replace(feature=feature)) for feature in features):
        return "it is built in"
    shipped = {document: each for document, each in reach.sources.items() if is_shipped(workspace, document.path)}
    if (symbol.item is None or symbol.item.file in shipped) and (found := next(occurrences(symbol, shipped), None)):
        path = found.location.path.relative_to(canonical(SHIPPED)).as_posix()
        return f"it belongs to a shipped dictionary ({path}), which is read-only"
    return None


def _unreadable(workspace: Workspace, name: Occurrence, reach: Reach) -> str | None:
    if name.is_local:
        return None
    faults = [fault for project in reach.projects for fault in project.faults]
    for project in workspace.folder_projects():
        # Until its manifest is mended, nobody can tell which project this one extends.
        manifest = project.layer.manifest.document
        if project.layer.parent is None and manifest and re.search(r"^\s*extends\b", manifest.text, re.M):
            faults += [finding for code, finding in project.layer.findings if code == "syntax-error"]
    if not faults:
        return None
    return f"some uses may be out of sight until {_where(Location(*faults[0].place.locate()))} is mended: " + (
        faults[0].message
    )


def _unclear(name: Occurrence, reach: Reach) -> str | None:
    """Broken text is renamed too, unless it has the name in a place whose meaning cannot be told."""
    item = reach.symbol.item
    for document, context in reach.sources.items():
        places: list[Place] = []
        if isinstance(document, PatternFile) and (item is None or item.file is document):
            for directive in document.directives if item is None else ():
                if may_hold(directive.text, name.text) and problems_of(directive):
                    loose = (
                        each for each in names_in(directive.text, 0, len(directive.text)) if each.text == name.text
                    )
                    places += [Place.of(directive, each) for each in loose]
            for entry in broken_entries(context, document, name.text):
                if item in (None, entry):
                    text, known = without_asides(entry.text), {found.place.start for found in in_item(context, entry)}
                    loose = (each for each in names_in(text, 0, len(text)) if each.start not in known)
                    places += [Place(entry, each.start, each.end, True) for each in loose if each.text == name.text]
        elif document in context.rule_files and name.kind not in BLANKED and item is None:
            rules = context.rule_files[document]
            if rules.problems and may_hold(document.text, name.text):
                known = {each.start for used in rules.features for each in (used.name, *used.values)}
                for tag in re.finditer(r"<!--.*?-->|(<Feature\b[^<>]*)", document.text, re.S):
                    loose = (each for each in names_in(document.text, *tag.span()) if each.start not in known)
                    places += [Place.of(document, each) for each in loose if tag[1] and each.text == name.text]
        if places:
            return f"it stands in text with a syntax error at {_where(Location(*places[0].locate()))}; mend that first"
    return None


def _spelling(name: Occurrence, new: str) -> str:
    new = unicodedata.normalize("NFC", new.strip())
    if name.kind == "index":
        if not re.fullmatch("[0-9]{1,4}", new):
            raise InputError(f"'{new}' cannot be an index: it is a number of up to four digits")
        return str(int(new))
    if not NAME.fullmatch(new):
        raise InputError(
            f"'{new}' cannot be a name: it has letters, digits and '_', and after the first also '.' or '-'"
        )
    if (new in _KEYWORDS and name.kind not in ("variable", *BLANKED)) or (new == CATEGORY and name.kind == "feature"):
        raise InputError(f"'{new}' is a reserved word")
    if name.kind == "topic" and new in RESERVED_TOPICS:
        raise InputError(f"'{new}' is a reserved word")
    if name.kind == "feature" and re.match(r"[0-9]{1,4}\..", new):
        raise InputError(f"'{new}' cannot be a feature: it would be read as a feature of a child")
    return new


def _require_unused(name: Occurrence, reach: Reach, new: str) -> None:
    symbol = replace(reach.symbol, text=new)
    for context in (project.context for project in reach.projects):
        table = context.table
        features = table.built_in if name.kind == "group" else symbol.features
        if new in (
            table.built_in if name.kind == "feature" else [v for f in features for v in table.built_in.get(f, ())]
        ):
            raise InputError(f"'{new}' is taken: it is built in")
        for file, statement in table.declarations:
            members = [member.text for member in statement.members]
            place = _where(Location(*Place.of(file, statement.name).locate()))
            # `feature a = b;` lists a value unless b is a feature.
            becomes_alias = (
                members == [new]
                if name.kind == "feature"
                else name.kind in ("value", "group") and members == [name.text] and new in table.features
            )
            if statement.kind == "feature" and becomes_alias and not table.alias(statement):
                raise InputError(f"'{new}' would turn the one value at {place} into the name of a feature")
            if statement.kind == "feature" and members == [name.text] and new == STRING and name.kind == "value":
                raise InputError(f"'{new}' would turn the feature at {place} into a string")
            with_it = name.kind == "group" or any(Place.of(file, m) in symbol.in_groups for m in statement.members)
            if statement.kind == "group" and with_it and new in members:
                raise InputError(f"'{new}' is taken: the group at {place} lists it")
    rivals = [symbol]
    if name.kind in ("value", "group"):
        # Values and groups are written in the same places, and a group's name holds for every feature.
        every = frozenset(feature for project in reach.projects for feature in project.context.table.features)
        rivals = [replace(symbol, kind="group"), replace(symbol, kind="value", features=symbol.features or every)]
    for rival in rivals:
        if found := next(occurrences(rival, reach.sources), None):
            what = {"name": "a pattern's name", "index": "an index"}.get(found.kind, f"a {found.kind}")
            raise InputError(f"'{new}' is taken: it is {what} at {_where(found.location)}")

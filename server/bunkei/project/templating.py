"""Joins a layer's uses to their templates and sheets."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from bunkei.lint.diagnostics import Finding, Place
from bunkei.project import cache
from bunkei.project.files import Files
from bunkei.project.layout import canonical
from bunkei.syntax.documents import Delta, Directive, PatternFile
from bunkei.syntax.expanded import Definition, Memo, Uses, excess
from bunkei.syntax.sheets import SEPARATORS, Sheet
from bunkei.syntax.templates import Use


@dataclass
class Templating:
    definitions: dict[str, Definition] = field(default_factory=dict)
    """The layer's own, over those that it inherits."""
    sheets: dict[PatternFile, list[Sheet]] = field(default_factory=dict)
    """Each under the first file that uses it."""
    findings: list[Finding] = field(default_factory=list)
    """About the uses of sheets that cannot be had."""


def definitions_in(files: Iterable[PatternFile], tokenise: Callable[[str], Sequence[str]]) -> dict[str, Definition]:
    found: dict[str, Definition] = {}
    for file in files:
        for directive in file.statements():
            if directive.is_template and directive.name:
                found.setdefault(directive.name, Definition(directive, tokenise))
    return found


def expand_uses(files: Files, file: PatternFile, definitions: Mapping[str, Definition]) -> Delta:
    """Brings the entries of a file's one-line uses into line with the templates."""
    if isinstance(file.expand, Uses) and file.expand.definitions == definitions and not file.expand.refusal:
        return Delta([], [])
    rows = [directive for directive in file.directives if directive.is_row]
    if refusal := excess((definitions[row.name], 1, row.end - row.start) for row in rows if row.name in definitions):
        return file.set_expander(Uses(definitions, {}, refusal))
    used = [definitions[name] for name in sorted({row.name for row in rows}) if name in definitions]
    memo = _recall(files, file.path, file.text, used)[0] if used and not file.revision else {}
    return file.set_expander(Uses(definitions, memo))


def load_sheets(
    files: Files,
    templating: Templating,
    homes: Mapping[PatternFile, object],
    inherited: set[Path],
    encoding: str | None,
) -> None:
    """`homes` gives each file's dictionary, and `inherited` the files of the layers below."""
    wanted: dict[Path, tuple[PatternFile, list[Definition]]] = {}
    for file, home in homes.items():
        for directive in file.statements():
            if (found := sheet_of(directive)) is None or directive.name not in templating.definitions:
                continue
            (path, place), definition = found, templating.definitions[directive.name]
            user, definitions = wanted.get(path, (file, []))
            if path.suffix.lower() not in SEPARATORS:
                message = "a sheet's name ends in .csv or .tsv"
            elif not files.exists(path):
                files.missing.add(path)
                message = f"there is no such file; paths start at the folder of {file.path.name}"
            elif path in inherited:
                message = "the project that this one extends uses this sheet already"
            elif homes[user] != home:
                message = f"this sheet belongs to another dictionary, since {user.path.name} uses it"
            elif definition in definitions:
                message = f"this sheet is used with {directive.name} already, in {user.path.name}"
            elif refusal := _sheet_excess(files.document(path, encoding).text, [*definitions, definition]):
                message = refusal
            else:
                files.missing.discard(path)
                wanted[path] = user, [*definitions, definition]
                continue
            templating.findings.append(Finding(message, place))
    for path, (user, definitions) in wanted.items():
        sheet = files.document(path, encoding)
        if not isinstance(sheet, Sheet) or sheet.definitions != definitions:
            memo, key = _recall(files, path, sheet.text, definitions)
            sheet = files.documents[path] = Sheet(path, sheet.text, definitions, memo)
            sheet.fingerprint = key
        templating.sheets.setdefault(user, []).append(sheet)


def _sheet_excess(text: str, definitions: Sequence[Definition]) -> str | None:
    rows = text.count("\n")
    return excess((definition, rows, len(text)) for definition in definitions)


def sheet_of(directive: Directive) -> tuple[Path, Place] | None:
    """The file that a use names, and where it does so."""
    use = None if directive.is_template or directive.is_row else directive.parsed
    if not isinstance(use, Use) or use.sheet is None:
        return None
    name = use.sheet.text.replace("\\", "/").replace("\0", os.curdir)
    return canonical(directive.file.path.parent / name), Place.of(directive, use.sheet)


def _recall(files: Files, path: Path, text: str, definitions: Sequence[Definition]) -> tuple[Memo, bytes]:
    """What the cache has of a file's rows, and its key there."""
    if not files.use_cache:
        return {}, b""
    templates = [each.directive for each in definitions]
    key = cache.digest(text, *(f"{template.file.language} {template.text}" for template in templates))
    if (memo := cache.load_rows(path, key)) is None:
        files.unexpanded[path] = key
    return memo or {}, key

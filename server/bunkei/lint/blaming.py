"""Sorts the findings about expanded entries: a row's stay on the row, and a template's go to the template, once."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.rule import Rule
from bunkei.lint.suppression import is_silenced
from bunkei.syntax.documents import Directive, Document, Item, PatternFile
from bunkei.syntax.expanded import Expanded
from bunkei.syntax.shapes import Shape
from bunkei.syntax.sheets import Sheet

Found = tuple[Rule, Finding]


def blamed(context: Context, document: Document, findings: Callable[[Document], Iterable[Found]]) -> list[Found]:
    """What is shown in one file, given what the rules find in each."""
    if not isinstance(document, PatternFile) or not _may_expand(document):
        return list(findings(document))

    @cache
    def silences(template: Directive, code: str) -> bool:
        return is_silenced(code, template.file, template.range.start.line, template.range.end.line)

    has_templates = any(directive.is_template for directive in document.directives)
    others = [file for file in context.pattern_files if has_templates and file is not document and _may_expand(file)]
    shown: list[Found] = []
    moved: set[tuple[str, Place]] = set()
    for file in (document, *others):
        for rule, finding in _by_entry(file, findings(file)):
            entry = finding.place.owner
            if not isinstance(entry, Expanded):
                shown += [(rule, finding)] if file is document else []
            elif silences(entry.template, rule.code):
                continue
            # A parent's template is not ours to mend, so then the row has to show it.
            elif entry.template.file not in context.own or (place := _in_template(finding.place)) is None:
                shown += [(rule, finding)] if file is document else []
            elif entry.template.file is document and (rule.code, place) not in moved:
                moved.add((rule.code, place))
                shown.append((rule, _moved(finding, entry, place)))
    return shown


def _may_expand(file: PatternFile) -> bool:
    return isinstance(file, Sheet) or bool(file.directives)


def _by_entry(file: PatternFile, found: Iterable[Found]) -> Iterator[Found]:
    """Entries of one shape may have the same part from a cell, from a default or from no template at all."""
    for rule, finding in found:
        if isinstance(shape := finding.place.owner, Shape):
            entries = sorted(file.by_shape[shape], key=lambda entry: entry.place)
            yield from ((rule, _of_entry(finding, entry)) for entry in entries)
        else:
            yield rule, finding


def _of_entry(finding: Finding, entry: Item) -> Finding:
    def own(place: Place) -> Place:
        return place._replace(owner=entry) if isinstance(place.owner, Shape) else place

    remedies = tuple(r._replace(changes=tuple((own(at), text) for at, text in r.changes)) for r in finding.remedies)
    related = tuple((own(place), message) for place, message in finding.related)
    return finding._replace(place=own(finding.place), remedies=remedies, related=related)


def _in_template(place: Place, exactly: bool = False) -> Place | None:
    entry = place.owner
    if isinstance(entry, Expanded) and (at := place.origin(entry)) and not at.in_row and (at.text or not exactly):
        return Place(entry.template, at.start, at.end)
    return None


def _moved(finding: Finding, entry: Expanded, place: Place) -> Finding:
    remedies: list[Remedy] = []
    for remedy in finding.remedies:
        changes = [
            (there, text.replace("$", "$$") if there.owner is entry.template else text)
            for at, text in remedy.changes
            if (there := _in_template(at, exactly=True) if at.owner is entry else at)
        ]
        if len(changes) == len(remedy.changes):
            remedies.append(remedy._replace(changes=tuple(changes)))
    related = [(_in_template(at) or at, message) for at, message in finding.related]
    related.append((Place.whole(entry), "the first row that shows it"))
    return finding._replace(place=place, remedies=tuple(remedies), related=tuple(related))

"""What can be done at a place: fixes, silencing, and the actions of test lines and inherited patterns."""

from collections.abc import Iterable, Iterator

from bunkei.ide.additions import Action, add_witness, add_words, override
from bunkei.lint.diagnostics import Diagnostic, Edit
from bunkei.lint.outcomes import question_of
from bunkei.lint.suppression import directives
from bunkei.model.words import fold
from bunkei.project.editing import is_installed
from bunkei.project.project import Project
from bunkei.syntax.documents import Document, Entry, PatternFile, TestLine
from bunkei.syntax.sheets import Sheet
from bunkei.syntax.spans import Position, Range, offset_at, position_at
from bunkei.syntax.testlines import expecting

ACCEPT = "Accept this translation"
_NEVER_SILENCED = ("syntax-error", "invalid-template", "unreadable-file", "invalid-manifest", "too-many-problems")
_MOST_DIAGNOSTICS = 30
_MOST_OVERRIDES = 8
_MOST_WORDS = 3


def actions(project: Project, document: Document, where: Range, others: Iterable[Project] = ()) -> list[Action]:
    """Those for the lines of `where`. Among the `others` may be projects that extend this one."""
    near = [
        found
        for found in project.linter.diagnostics(document)
        if found.range.start.line <= where.end.line and where.start.line <= found.range.end.line
    ]
    near = sorted(near, key=lambda d: not (d.range.start <= where.end and where.start <= d.range.end))
    near = near[:_MOST_DIAGNOSTICS]
    offered = [action for found in near for action in _fixes(found)]
    if isinstance(document, PatternFile):
        offered += [action for found in near for action in add_witness(project, document, found)]
        start = where.start
        line = document.line(start.line)
        item = document.item_at(start) or document.item_at(Position(start.line, len(line) - len(line.lstrip())))
        if isinstance(item, TestLine) and not project.faults:
            offered += _on_test(project, item, start)
        elif isinstance(item, Entry):
            heirs = [other for other in others if document in other.documents and document not in other.own]
            for heir in heirs:
                suffix = f" of {heir.root.name}" if len(heirs) > 1 else ""
                offered += [action._replace(title=action.title + suffix) for action in override(heir, item)]
    offered += [action for found in near for action in _silence(project, document, found)]
    unique: dict[tuple[Edit, ...], Action] = {}
    for action in offered:
        if action.edits and not any(is_installed(edit.path) for edit in action.edits):
            unique.setdefault(action.edits, action)
    return list(unique.values())


def fix_all(project: Project, document: Document) -> Action | None:
    """The safe fixes that stay in this file. Syntax errors go alone, since the rest may only follow from them."""
    safe = [
        (found.code, fix)
        for found in project.linter.diagnostics(document, capped=False)
        for fix in [fix for fix in found.fixes if fix.safe][:1]
        if all(edit.path == document.path for edit in fix.edits)
    ]
    by_line: dict[int, list[Range]] = {}
    edits: list[Edit] = []
    for fix in [fix for code, fix in safe if code == "syntax-error"] or [fix for _, fix in safe]:
        spans = [(n, e.range) for e in fix.edits for n in range(e.range.start.line, e.range.end.line + 1)]
        if not any(_collide(ours, theirs) for n, ours in spans for theirs in by_line.get(n, ())):
            edits += fix.edits
            for n, ours in spans:
                by_line.setdefault(n, []).append(ours)
    if not edits or is_installed(document.path):
        return None
    return Action("Apply all safe fixes in this file", "source.fixAll", tuple(edits))


def _collide(one: Range, other: Range) -> bool:
    """Two deletions may meet end to end, but the order of an insertion and its neighbour is anyone's guess."""
    if one.start == one.end or other.start == other.end:
        return one.start <= other.end and other.start <= one.end
    return one.start < other.end and other.start < one.end


def _fixes(found: Diagnostic) -> Iterator[Action]:
    for n, fix in enumerate(sorted(found.fixes, key=lambda fix: not fix.safe)):
        yield Action(fix.title, "quickfix", fix.edits, found, fix.safe and not n)


def _on_test(project: Project, line: TestLine, at: Position) -> Iterator[Action]:
    if (test := line.test) is None or test.must_not_parse:
        return
    if test.category and test.category.text not in project.context.builders:
        return
    outcome = project.linter.outcomes.get(question_of(test))
    language, column = project.translator.source, at.column - line.range.start.column - test.sentence.start
    tokens = [token.text for token in language.tokenise(test.sentence.text) if token.start <= column <= token.end]
    unknown = sorted(outcome.unknown, key=lambda word: word not in tokens)
    yield from add_words(project, line.file, test, unknown[:_MOST_WORDS])
    if not (test.expected and outcome.passes(test)) and (change := expecting(line.text, test, outcome.translation)):
        yield Action(ACCEPT, "quickfix", (Edit(line.file.path, line.range_of(change.start, change.end), change.text),))
    here = {key for word in tokens for key in (fold(word), *(reading.lemma for reading in language.readings(word)))}
    # The patterns of the word under the cursor, then the other vocabulary, then the grammar.
    used = sorted(outcome.patterns, key=lambda entry: (here.isdisjoint((entry.key or "").split()), not entry.key))
    yield from [action for entry in used for action in override(project, entry)][:_MOST_OVERRIDES]


def _silence(project: Project, document: Document, found: Diagnostic) -> Iterator[Action]:
    context, first = project.context, found.range.start.line
    if found.code in _NEVER_SILENCED or document in context.rule_files:
        return
    if isinstance(document, PatternFile):
        first = item.line if (item := document.item_at(found.range.start)) else first
    elif document in context.tables:
        at = offset_at(document.text, found.range.start)
        start = next((s.start for s in context.tables[document].statements if s.start <= at < s.end), at)
        first = position_at(document.text, start).line
    above = document.line(first - 1) if first else ""
    codes = [code for directive in directives(above) for code in directive.codes]
    if codes and above.lstrip().startswith("#"):
        place, text = Position(first - 1, codes[-1].end), f", {found.code}"
    else:
        line = "" if isinstance(document, Sheet) else document.line(first)
        place, text = Position(first, 0), f"{line[: len(line) - len(line.lstrip())]}# bunkei: ignore[{found.code}]\n"
    yield Action(f"Silence {found.code} here", "quickfix", (Edit(document.path, Range(place, place), text),), found)

from argparse import Namespace

from bunkei.cli.coverage import report_coverage
from bunkei.cli.terminal import describe, paint, printable
from bunkei.cli.translating import warn_of_broken_entries
from bunkei.errors import InputError
from bunkei.lint.diagnostics import Edit, Finding, resolve
from bunkei.lint.outcomes import question_of
from bunkei.lint.rules import test_mismatch, undefined_category
from bunkei.project.editing import write_edits
from bunkei.project.layout import shown
from bunkei.project.project import Project
from bunkei.project.selection import Selection, select
from bunkei.project.slow_work import do_slow_work
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import TestLine
from bunkei.syntax.spans import Problem
from bunkei.syntax.testlines import expecting


def run(options: Namespace) -> int:
    if options.sentences is not None and options.against is None:
        raise InputError("--sentences needs --against, as in: bunkei test --against HEAD --sentences FILE")
    if options.against is not None and (options.update or options.coverage):
        raise InputError("--against only compares; run --update or --coverage separately")
    workspace = Workspace(options.cache)
    selection = select(workspace, options.paths)
    for project in selection.projects:
        project.require_whole()
        warn_of_broken_entries(project)
    if options.against is not None:
        from bunkei.cli.against import compare

        compare(selection, options.against, options.sentences)
        return 0
    # With only some files named, running the rest of a project's lines would be wasted.
    for project in (p for p in selection.projects if all(file in selection.documents for file in p.own)):
        do_slow_work(project, options.cache, with_checks=False)
    updated = _update(workspace, selection) if options.update else 0
    if updated:
        selection = select(workspace, options.paths)
    passed = failed = unchecked = 0
    for project, line in selection.test_lines():
        if failure := _failure(project, line):
            print(describe(resolve(failure[0], "error", failure[1]), workspace.files.documents))
            failed += 1
        elif line.test and (line.test.expected or line.test.must_not_parse):
            passed += 1
        else:
            unchecked += 1
    summary = f"{passed} passed, {failed} failed" + (f", {unchecked} with no expectation" if unchecked else "")
    if options.coverage:
        report_coverage(selection)
    print(paint(summary + (f", {updated} updated" if options.update else ""), "error" if failed else "good"))
    return int(failed > 0)


def _update(workspace: Workspace, selection: Selection) -> int:
    edits, notes = [], []
    for project, line in selection.test_lines():
        test = line.test
        if not test or not test.expected or (test.category and test.category.text not in project.context.builders):
            continue
        outcome = project.linter.outcomes.get(question_of(test))
        if outcome.passes(test):
            continue
        place = f"{shown(line.file.path)}:{line.line + 1}"
        if change := expecting(line.text, test, outcome.translation):
            edits.append(Edit(line.file.path, line.range_in_text(change.start, change.end), change.text))
            status = "" if outcome.parses else f"  ({outcome.status}: the sentence has no ordinary parse)"
            notes.append(f"{place}: updated: {test.sentence.text}")
            notes += [f"  old: {' || '.join(each.text for each in test.expected)}"] if test.expected[0].text else []
            notes += [f"  new: {outcome.translation}{status}", ""]
        else:
            notes += [f"{place}: not updated: a test line cannot hold the translation '{outcome.translation}'", ""]
    write_edits(workspace, edits)
    for note in notes:
        print(printable(note))
    return len(edits)


def _failure(project: Project, line: TestLine) -> tuple[str, Finding] | None:
    test, context = line.parsed, project.context
    if isinstance(test, Problem):
        return "syntax-error", Finding.of(line, test)
    if test.category and test.category.text not in context.builders:
        return undefined_category.RULE.code, undefined_category.undefined(context, line, test.category)
    outcome = project.linter.outcomes.get(question_of(test))
    return next(((test_mismatch.RULE.code, found) for found in test_mismatch.check(context, line, outcome)), None)

from argparse import Namespace

from bunkei.cli.terminal import describe, paint
from bunkei.cli.translating import warn_of_broken_entries
from bunkei.lint.diagnostics import Finding, resolve
from bunkei.lint.outcomes import question_of
from bunkei.lint.rules import test_mismatch, undefined_category
from bunkei.project.project import Project
from bunkei.project.selection import select
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import TestLine
from bunkei.syntax.spans import Problem


def run(options: Namespace) -> int:
    workspace = Workspace(options.cache)
    selection = select(workspace, options.paths)
    for project in selection.projects:
        project.require_whole()
        warn_of_broken_entries(project)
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
    print(paint(summary, "error" if failed else "good"))
    return int(failed > 0)


def _failure(project: Project, line: TestLine) -> tuple[str, Finding] | None:
    test, context = line.parsed, project.context
    if isinstance(test, Problem):
        return "syntax-error", Finding.of(line, test)
    if test.category and test.category.text not in context.builders:
        return undefined_category.RULE.code, undefined_category.undefined(context, line, test.category)
    outcome = project.linter.outcomes.get(question_of(test))
    return next(((test_mismatch.RULE.code, found) for found in test_mismatch.check(context, line, outcome)), None)

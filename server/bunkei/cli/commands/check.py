from argparse import Namespace

from bunkei.cli.reports import json_report
from bunkei.cli.terminal import counted, describe, paint
from bunkei.lint.diagnostics import Diagnostic
from bunkei.project.selection import Selection, select
from bunkei.project.workspace import Workspace


def run(options: Namespace) -> int:
    workspace = Workspace(options.cache)
    selection = select(workspace, options.paths)
    found = selection.check()
    if options.format == "json":
        print(json_report(found))
    else:
        for diagnostic in found:
            print(describe(diagnostic, workspace.files.documents))
        print(_summary(selection, found))
    failing = ("error", "warning") if options.strict else ("error",)
    return int(any(diagnostic.severity in failing for diagnostic in found))


def _summary(selection: Selection, found: list[Diagnostic]) -> str:
    files = [file for _, file in selection.pattern_files()]
    patterns = counted(sum(len(entries) for file in files for entries in file.by_shape.values()), "pattern")
    tests = counted(sum(len(file.tests) for file in files), "test line")
    counts = {severity: sum(each.severity == severity for each in found) for severity in ("error", "warning")}
    verdict = ", ".join(paint(counted(count, severity), severity) for severity, count in counts.items() if count)
    return f"Checked {patterns} and {tests}: {verdict or paint('no problems', 'good')}."

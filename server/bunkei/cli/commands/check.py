import contextlib
import queue
import sys
from argparse import Namespace
from pathlib import Path
from typing import NoReturn

from bunkei.cli import reports
from bunkei.cli.terminal import counted, describe, is_terminal, paint, printable
from bunkei.errors import BunkeiError, InputError
from bunkei.lint.diagnostics import Diagnostic
from bunkei.project.layout import canonical, shown
from bunkei.project.selection import Selection, select
from bunkei.project.workspace import Workspace

_CLEAR_SCREEN = "\x1b[2J\x1b[H"


def run(options: Namespace) -> int:
    if options.unsafe_fixes and not options.fix:
        raise InputError("--unsafe-fixes needs --fix")
    workspace = Workspace(options.cache)
    return _watch(workspace, options) if options.watch else _check(workspace, options)


def _check(workspace: Workspace, options: Namespace) -> int:
    fixed = 0
    if options.fix:
        from bunkei.project.fixing import apply_fixes

        fixed = apply_fixes(workspace, options.paths, options.unsafe_fixes)
    selection = select(workspace, options.paths)
    found = selection.check()
    failing = ("error", "warning") if options.strict else ("error",)
    if fixed and options.format != "text":
        _tell(f"fixed {counted(fixed, 'problem')}")
    if options.verbose:
        _tell_where_it_gave_up(selection)
    match options.format:
        case "json":
            print(reports.json_report(found))
        case "sarif":
            print(reports.sarif_report(found))
        case "junit":
            print(reports.junit_report(selection, found, failing))
        case "github":
            print(*reports.github_report(found), _summary(selection, found), sep="\n")
        case _:
            for diagnostic in found:
                print(describe(diagnostic, workspace.files.documents))
            if fixed:
                print(f"Fixed {counted(fixed, 'problem')}.")
            print(_summary(selection, found))
            if offer := _offer(found):
                print(offer)
    return int(any(diagnostic.severity in failing for diagnostic in found))


def _tell(message: str) -> None:
    print(printable(f"bunkei: {message}"), file=sys.stderr)


def _tell_where_it_gave_up(selection: Selection) -> None:
    for project in selection.projects:
        for finding in project.context.gave_up:
            path, (start, _) = finding.place.locate()
            _tell(f"{shown(path)}:{start.line + 1}: {finding.message}")
            for place, message in finding.related:
                path, (start, _) = place.locate()
                _tell(f"  {shown(path)}:{start.line + 1}: {message}")


def _summary(selection: Selection, found: list[Diagnostic]) -> str:
    files = [file for _, file in selection.pattern_files()]
    patterns = counted(sum(len(entries) for file in files for entries in file.by_shape.values()), "pattern")
    tests = counted(sum(len(file.tests) for file in files), "test line")
    counts = {severity: sum(each.severity == severity for each in found) for severity in ("error", "warning")}
    verdict = ", ".join(paint(counted(count, severity), severity) for severity, count in counts.items() if count)
    return f"Checked {patterns} and {tests}: {verdict or paint('no problems', 'good')}."


def _offer(found: list[Diagnostic]) -> str | None:
    safe = sum(any(fix.safe for fix in each.fixes) for each in found)
    unsafe = sum(bool(each.fixes) for each in found) - safe
    if safe:
        more = f", and {unsafe:,} more with --unsafe-fixes" if unsafe else ""
        return f"--fix would mend {counted(safe, 'problem')}{more}."
    return f"--fix --unsafe-fixes would mend {counted(unsafe, 'problem')}." if unsafe else None


def _watch(workspace: Workspace, options: Namespace) -> NoReturn:
    from bunkei.project.watching import FolderWatcher, watched_by

    # A mistake in the arguments ends the run here. Later the same fault is only a state that the files pass through.
    select(workspace, options.paths)
    named = {canonical(path) for path in options.paths or ["."]}
    batches: queue.SimpleQueue[set[Path]] = queue.SimpleQueue()
    with FolderWatcher((), batches.put, _tell) as watcher:
        while True:
            if options.format == "text" and is_terminal():
                print(_CLEAR_SCREEN, end="", flush=True)
            try:
                select(workspace, options.paths)
                if watcher.set_folders(named | watched_by(workspace)):
                    workspace.refresh()  # For what changed between being read and being watched.
                _check(workspace, options)
            except BunkeiError as error:
                _tell(str(error))
            sys.stdout.flush()
            _tell("watching for changes; Ctrl+C stops")
            revision = workspace.revision
            while workspace.revision == revision:
                workspace.refresh(_changes(batches))


def _changes(batches: queue.SimpleQueue[set[Path]]) -> set[Path]:
    changed: set[Path] = set()
    while not changed or not batches.empty():
        # On Windows, Ctrl+C does not end a wait that has no timeout.
        with contextlib.suppress(queue.Empty):
            changed |= batches.get(timeout=1)
    return changed

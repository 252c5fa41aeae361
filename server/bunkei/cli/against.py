"""`bunkei test --against`: the translations that have changed since a git revision."""

import sys
from collections.abc import Iterator
from pathlib import Path

from bunkei.cli.terminal import counted, paint, printable
from bunkei.cli.translating import input_lines
from bunkei.errors import InputError
from bunkei.lint.outcomes import Question, question_of
from bunkei.project.comparing import Comparison, Difference
from bunkei.project.decoding import Undecodable
from bunkei.project.files import read
from bunkei.project.history import Absent, project_at
from bunkei.project.layout import shown
from bunkei.project.lines import BadLine
from bunkei.project.project import Project
from bunkei.project.selection import Selection
from bunkei.syntax.spans import with_line_feeds


def compare(selection: Selection, ref: str, sentences: str | None) -> None:
    projects = selection.projects
    given = None if sentences is None else _sentences(sentences, projects[0].layer.setting("encoding"))
    total = changed = 0
    absent = []
    for project in projects:
        try:
            with project_at(project.root, ref) as past:
                for path in past.untracked:
                    print(f"bunkei: {shown(path)}: not in git at {ref}, so taken as it is now", file=sys.stderr)
                comparison = Comparison(past, project)
                for question, place in (_test_lines(selection, project) if given is None else given).items():
                    total += 1
                    if difference := comparison.difference(*question):
                        changed += 1
                        where = f" (in {shown(project.root)})" if given and len(projects) > 1 else ""
                        print(paint(printable(f"{place}:"), "bold"), printable(question[0] + where))
                        print("\n".join(map(printable, _lines(difference, ref))), end="\n\n")
        except Absent as error:
            absent.append(str(error))
    if absent and len(absent) == len(projects):
        raise Absent("\n".join(absent))
    for message in absent:
        print(f"bunkei: {message}", file=sys.stderr)
    print(
        paint(f"{changed:,} of {counted(total, 'translation')} changed since {ref}", "warning" if changed else "good")
    )


def _test_lines(selection: Selection, project: Project) -> dict[Question, str]:
    places: dict[Question, str] = {}
    for owner, line in selection.test_lines():
        if owner is project and line.test:
            places.setdefault(question_of(line.test), f"{shown(line.file.path)}:{line.line + 1}")
    return places


def _sentences(name: str, encoding: str | None) -> dict[Question, str]:
    try:
        text = None if name == "-" else with_line_feeds(read(Path(name), encoding, streams=True).text)
    except Undecodable as error:
        raise InputError(f"{name}: cannot read it: {error}") from None
    places: dict[Question, str] = {}
    for number, line in enumerate(input_lines(encoding) if text is None else text.split("\n"), 1):
        if isinstance(line, BadLine):
            print(f"bunkei: standard input, line {number}: left out: {line.cause}", file=sys.stderr)
        elif line.strip():
            places.setdefault((line.strip(), None), f"{name}:{number}")
    return places


def _lines(difference: Difference, ref: str) -> Iterator[str]:
    for label, text, status in (
        ("old", difference.old, difference.old_status),
        ("new", difference.new, difference.new_status),
    ):
        yield f"  {label}: {text}" + ("" if status == "parsed" else f"  ({status})")
    for cause in difference.causes:
        line = "" if cause.line is None else f":{cause.line + 1}"
        yield f"  {cause.how} {cause.what}: {shown(cause.path)}{line}" + (f" at {ref}" * (cause.how == "removed"))
        yield from (f"    {sign} {text}" for sign, text in (("-", cause.old), ("+", cause.new)) if text)
    if not difference.causes:
        yield "  no pattern that it uses has changed; 'bunkei explain' shows how it is translated now"

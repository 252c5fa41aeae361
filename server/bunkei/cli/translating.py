"""What the commands that translate have in common."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from typing import BinaryIO

from bunkei.cli.terminal import counted
from bunkei.errors import InputError
from bunkei.project.decoding import Undecodable, decode
from bunkei.project.layout import shown
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import with_line_feeds


def project_for(options: Namespace) -> Project:
    project = Workspace(options.cache).named(options.project)
    project.require_whole()
    project.require_category(options.category)
    warn_of_broken_entries(project)
    return project


def warn_of_broken_entries(project: Project) -> None:
    grammar, context = project.grammar, project.context
    broken = [shape for shape in grammar.shapes if not grammar.dictionaries[0].is_sound(shape)]
    entries = [entry for shape in broken for entry in grammar.entries(shape)] + [p.entry for p in grammar.cycles]
    places = [f"{shown(entry.file.path)}:{entry.line + 1}" for entry in entries[:1]]
    places += [shown(file.path) for file, parsed in context.rule_files.items() if parsed.problems]
    count = len(entries) + sum(len(parsed.problems) for parsed in context.rule_files.values())
    if count:
        what = counted(count, "broken pattern" if count == len(entries) else "broken pattern or rule")
        print(f"bunkei: {places[0]}: {what} left out; 'bunkei check' says why", file=sys.stderr)


def _standard_input() -> BinaryIO:
    """A reader of our own, since Python aborts on the way out if a thread is still waiting in `sys.stdin`."""
    if sys.stdin is None:
        raise InputError("standard input is closed; give the text as an argument")
    try:
        return open(sys.stdin.fileno(), "rb", closefd=False)
    except OSError:
        return sys.stdin.buffer


def input_lines() -> Iterator[str]:
    """Standard input, a line as soon as it comes."""
    stream = _standard_input()
    for number, data in enumerate(stream, 1):
        if number == 1 and (data.startswith((b"\xff\xfe", b"\xfe\xff")) or b"\0" in data):
            # In UTF-16 a line does not end at a byte 10.
            data += stream.read()
        try:
            text = decode(data).text
        except Undecodable as error:
            raise InputError(f"standard input, line {number}: {error.cause}") from None
        yield from with_line_feeds(text).removesuffix("\n").split("\n")

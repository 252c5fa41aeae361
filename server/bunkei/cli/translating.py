"""What the commands that translate have in common."""

import sys
from argparse import Namespace
from collections.abc import Iterator

from bunkei.cli.streams import input_chunks, locale_encoding
from bunkei.cli.terminal import counted
from bunkei.project.layout import shown
from bunkei.project.lines import BadLine, lines_of
from bunkei.project.project import Project
from bunkei.project.topics import checked_topics
from bunkei.project.workspace import Workspace


def project_for(options: Namespace) -> Project:
    project = Workspace(options.cache).named(options.project)
    project.require_whole()
    project.require_category(options.category)
    project.translator.min_rank = options.min_rank or project.translator.min_rank
    if options.topics:
        project.grammar.activate(checked_topics(project.grammar, options.topics))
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


def input_lines(encoding: str | None = None) -> Iterator[str | BadLine]:
    """Standard input, a line as soon as it comes. `encoding` is the project's, which is not that of what is typed."""
    is_typed = sys.stdin is not None and sys.stdin.isatty()
    return lines_of(input_chunks(), locale_encoding() if is_typed else encoding, locale_encoding())

import sys
from argparse import Namespace
from contextlib import closing
from dataclasses import asdict
from functools import partial

from bunkei import api
from bunkei.cli.progress import Progress
from bunkei.cli.reports import to_json
from bunkei.cli.translating import input_lines, project_for
from bunkei.project.parallel import cores, ordered_map
from bunkei.project.project import Project
from bunkei.syntax.spans import with_line_feeds


def run(options: Namespace) -> int:
    project = project_for(options)
    arguments = [line for text in options.texts for line in with_line_feeds(text).split("\n")]
    jobs = 1 if options.jobs is None else options.jobs or cores()
    if arguments:
        jobs = min(jobs, len(arguments))
    is_typed = not arguments and sys.stdin is not None and sys.stdin.isatty()
    answer = partial(_answer, category=options.category, as_json=options.format == "json")
    answers = ordered_map(answer, project, arguments or input_lines(), jobs, cache=options.cache)
    progress = Progress("lines", len(arguments) or None, at_once=options.jobs is not None, wanted=not is_typed)
    with closing(progress), closing(answers):
        for number, (output, over_budget) in enumerate(answers, 1):
            if over_budget:
                note = f"bunkei: line {number} is too long or ambiguous to parse whole; these are fragments"
                progress.print(note, sys.stderr)
            progress.print(output, sys.stdout)
            progress.advance()
    return 0


def _answer(project: Project, line: str, category: str | None, as_json: bool) -> tuple[str, bool]:
    result = api.Project(project).translate(line, category=category)
    return to_json(asdict(result)) if as_json else result.translation, result.over_budget

import sys
from argparse import Namespace
from contextlib import closing
from dataclasses import asdict
from functools import partial

from bunkei import api
from bunkei.cli.progress import Progress
from bunkei.cli.reports import to_json
from bunkei.cli.translating import input_lines, project_for
from bunkei.errors import LimitError
from bunkei.lint.outcomes import outcome_of
from bunkei.project.lines import BadLine
from bunkei.project.parallel import cores, ordered_map
from bunkei.project.project import Project
from bunkei.syntax.spans import with_line_feeds


def run(options: Namespace) -> int:
    project = project_for(options)
    arguments = [line for text in options.texts for line in with_line_feeds(text).split("\n")]
    jobs = 1 if options.jobs is None else options.jobs or cores()
    if arguments:
        jobs = min(jobs, len(arguments))
        # The arguments are one text. On standard input each line is its own, so that none waits for the next.
        project.grammar.activate(project.translator.topics_for(arguments))
    is_typed = not arguments and sys.stdin is not None and sys.stdin.isatty()
    answer = partial(_answer, category=options.category, as_json=options.format == "json")
    lines = arguments or input_lines(project.layer.setting("encoding"))
    answers = ordered_map(answer, project, lines, jobs, cache=options.cache)
    progress = Progress("lines", len(arguments) or None, at_once=options.jobs is not None, wanted=not is_typed)
    failed = False
    with closing(progress), closing(answers):
        for number, (output, over_budget, fault) in enumerate(answers, 1):
            if fault:
                failed = True
                place = f"line {number}" if arguments else f"standard input, line {number}"
                progress.print(f"bunkei: {place}: not translated: {fault}", sys.stderr)
            if over_budget:
                note = f"bunkei: line {number} is too long or ambiguous to parse whole; these are fragments"
                progress.print(note, sys.stderr)
            progress.print(output, sys.stdout)
            progress.advance()
    return int(failed)


def _answer(project: Project, line: str | BadLine, category: str | None, as_json: bool) -> tuple[str, bool, str]:
    """The line of output, whether it is over budget, and why it has no translation."""
    if isinstance(line, BadLine):
        return _refusal("", line.cause, as_json)
    try:
        if not as_json:
            # To say which topics decided may take a second parse.
            outcome = outcome_of(project.translator, line, category)
            # A memory's unit may have line breaks, which would put the output out of step with the input.
            return " ".join(outcome.translation.splitlines()), outcome.over_budget, ""
        result = api.Project(project).translate(line, category=category)
    except LimitError as error:
        return _refusal(line, str(error), as_json)
    return to_json(asdict(result)), result.over_budget, ""


def _refusal(source: str, cause: str, as_json: bool) -> tuple[str, bool, str]:
    """It has a line of its own, so that the output stays in step with the input."""
    empty = asdict(api.Translation(source, "", "partial", (), (), over_budget=False))
    return to_json(empty | {"status": "error", "error": cause}) if as_json else "", False, cause

import sys
from argparse import Namespace
from dataclasses import asdict

from bunkei.api import Project
from bunkei.cli.reports import to_json
from bunkei.cli.translating import input_lines, project_for
from bunkei.syntax.spans import with_line_feeds


def run(options: Namespace) -> int:
    project = Project(project_for(options))
    arguments = [line for text in options.texts for line in with_line_feeds(text).split("\n")]
    for number, line in enumerate(arguments or input_lines(), 1):
        result = project.translate(line, category=options.category)
        if result.over_budget:
            print(
                f"bunkei: line {number} is too long or ambiguous to parse whole; these are fragments", file=sys.stderr
            )
        print(to_json(asdict(result)) if options.format == "json" else result.translation, flush=True)
    return 0

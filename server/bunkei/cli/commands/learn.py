import sys
import time
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import asdict, fields
from pathlib import Path
from typing import TypeVar

from bunkei.cli.progress import Progress
from bunkei.cli.reports import to_json
from bunkei.cli.terminal import counted, printable
from bunkei.learn.learning import Request, learn

T = TypeVar("T")
_LINES_SHOWN = 5


def run(options: Namespace) -> int:
    paths = [Path(name) for name in (options.corpus, options.translations) if name is not None]
    request = Request(paths, **{field.name: getattr(options, field.name) for field in fields(Request)[1:]})
    started = time.monotonic()

    def track(items: Iterable[T], what: str, total: int, /) -> Iterator[T]:
        """A bar on a terminal, and in a log a line for each stage."""
        if not sys.stderr.isatty():
            print(f"bunkei: {what} (at {time.monotonic() - started:.0f} s)", file=sys.stderr, flush=True)
        with closing(Progress("steps", total, at_once=True, title=what)) as progress:
            for item in items:
                yield item
                progress.advance()

    report = learn(request, track)
    if options.report == "json":
        print(to_json(asdict(report), indent=2))
        return 0
    into = printable(options.output)
    print(f"Learned {counted(report.patterns, 'pattern')} from {counted(report.pairs, 'pair')} into {into}")
    for cause, lines in report.skipped.items():
        some = ", ".join(map(str, lines[:_LINES_SHOWN])) + ", …" * (len(lines) > _LINES_SHOWN)
        print(f"Skipped {counted(len(lines), f'{cause} line')}: {some}")
    for note in report.notes:
        print(f"Note: {note}")
    return 0

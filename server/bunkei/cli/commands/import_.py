import json
from argparse import Namespace
from pathlib import Path

from bunkei.exchange.destination import destination
from bunkei.exchange.importing import Report, Request, import_file
from bunkei.exchange.records import Skipped
from bunkei.exchange.terms import tidy
from bunkei.project.layout import shown
from bunkei.project.memory import loading

_EXAMPLES = 3
_WIDTH = 100


def run(options: Namespace) -> int:
    pair = options.source, options.target
    request = Request(
        Path(options.file), options.format, options.encoding, options.columns, options.rank, pair, options.dry_run
    )
    into = destination(options.output, *pair, options.extends)
    with loading():
        report = import_file(request, into)
    if options.report == "json":
        fields = {
            **vars(report),
            "files": [*map(shown, report.files)],
            "skipped": [{**skipped._asdict(), "line": skipped.line or None} for skipped in report.skipped],
            "dry_run": options.dry_run,
        }
        print(json.dumps(fields, ensure_ascii=False, indent=2))
    else:
        _print(report, options.dry_run)
    return 0


def _print(report: Report, dry_run: bool) -> None:
    counts = (report.patterns, "pattern"), (report.units, "memory unit")
    added = " and ".join(f"{count:,} {name}{'s' * (count != 1)}" for count, name in counts if count) or "nothing"
    print(f"{'Would add' if dry_run else 'Added'} {added} (read as {report.format})")
    for path in report.files:
        print(f"{'Would write' if dry_run else 'Wrote'} {shown(path)}")
    for note in report.notes:
        print(f"Note: {tidy(note)}")
    causes: dict[str, list[Skipped]] = {}
    for skipped in report.skipped:
        causes.setdefault(skipped.cause, []).append(skipped)
    for cause, records in causes.items():
        print(f"Skipped {len(records):,}: {cause}")
        for _, text, line in records[:_EXAMPLES]:
            print(f"  {f'line {line}: ' if line else ''}{tidy(text)[:_WIDTH]}")
    if any(len(records) > _EXAMPLES for records in causes.values()):
        print("--report json lists them all")

"""The command line that the inflection benchmarks share, and the UniMorph table that it names."""

import argparse
import sys
from pathlib import Path
from typing import NamedTuple


class Row(NamedTuple):
    lemma: str
    form: str
    tags: str
    line: int


class Run(NamedTuple):
    file: Path
    rows: list[Row]
    misses: bool


def start(code: str, description: str | None) -> Run:
    """Exits if there is nothing to measure: with success if the file is absent, as the data is optional."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("file", nargs="?", type=Path, default=Path(f"../shared/data/inflection/{code}.tsv"))
    parser.add_argument("--misses", "--errors", action="store_true", help="list the rows that are wrong")
    arguments = parser.parse_args()
    if not arguments.file.is_file():
        print(f"Skipped: there is no {arguments.file}")
        sys.exit(0)
    try:
        lines = arguments.file.read_text("utf-8-sig").splitlines()
    except (OSError, UnicodeDecodeError) as error:
        sys.exit(f"{arguments.file}: {error}")
    rows = []
    for number, line in enumerate(lines, 1):
        if line.strip():
            cells = line.split("\t")
            if len(cells) != 3 or not all(cells):
                sys.exit(f"{arguments.file}:{number}: expected a lemma, a form and tags, with tabs between")
            rows.append(Row(cells[0], cells[1], cells[2], number))
    return Run(arguments.file, rows, arguments.misses)

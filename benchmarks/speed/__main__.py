"""Runs Bunkei beside lt-comp and NLTK, and prints the figures as Markdown. Exits with 1 if an answer was wrong."""

import argparse
import os
import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from time import perf_counter

from .edict import EDICT
from .generator import FILES, generate
from .parts import PARTS, Bench
from .processes import apart
from .report import Row, WrongAnswerError, hardware, table

_PLOT = Path(__file__).parents[2] / "docs/images/sentence-length.png"
_FEWEST = 500


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    add = parser.add_argument
    add("--only", metavar="NAME,…", default=",".join(PARTS), help=f"some of: {', '.join(PARTS)}")
    add("--entries", metavar="N", type=int, default=180_000, help="size of the vocabulary (default: 180000)")
    add("--vocabulary", choices=("synthetic", "edict"), default="synthetic")
    add("--project", metavar="DIR", type=Path, help="measure a copy of this folder, laid out as --write does")
    add("--scale-to", metavar="N", type=int, default=1_000_000, help="size for the part 'scale' (default: 1000000)")
    add("--plot", metavar="FILE", type=Path, default=_PLOT, help="where the part 'length' draws")
    add("--write", metavar="DIR", type=Path, help="only write the project and the peers' files, to a new folder")
    options = parser.parse_args()
    options.only = list(dict.fromkeys(options.only.split(",")))
    if unknown := [name for name in options.only if name not in PARTS]:
        parser.error(f"no part is called {unknown[0]!r}; there are {', '.join(PARTS)}")
    if min(options.entries, options.scale_to) < _FEWEST:
        parser.error(f"a vocabulary needs at least {_FEWEST} entries")
    if options.vocabulary == "edict" and not EDICT.exists():
        parser.error(f"{EDICT} is missing; Debian's package edict has it")
    if options.project and (missing := [name for name in FILES if not (options.project / name).is_file()]):
        parser.error(f"{options.project} has no {missing[0]}")
    if options.write and options.write.exists():
        parser.error(f"{options.write} already exists")
    if not options.write and not find_spec("psutil"):
        parser.error("psutil is missing; run pip install -e '.[bench]'")
    return options


def _measure(bench: Bench, name: str) -> bool:
    start, rows, is_right = perf_counter(), [], True
    try:
        for row in PARTS[name](bench):
            rows.append(row)
    except WrongAnswerError as error:
        rows.append(Row("**Wrong answer**", " ".join(str(error).replace("|", "\\|").split()), met=False))
        is_right = False
    print(table(PARTS[name].__doc__ or name, rows), flush=True)
    print(f"({name} took {perf_counter() - start:.0f} s)\n", file=sys.stderr)
    return is_right


def main() -> int:
    options = _options()
    with tempfile.TemporaryDirectory(prefix="bunkei-speed-") as temporary:
        scratch = Path(temporary).resolve()
        os.environ["BUNKEI_CACHE_DIR"] = str(scratch / "cache")
        # An installed package has its bytecode.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        folder = options.write or scratch / "main"
        try:
            if options.project:
                shutil.copytree(options.project, folder, copy_function=shutil.copyfile)
            else:
                apart(generate, folder, options.entries, options.vocabulary)
        except (OSError, ValueError) as error:
            print(f"error: {error}", file=sys.stderr)
            return 2
        if options.write:
            return 0
        bench = Bench(folder, scratch, options.vocabulary, options.scale_to, options.plot)
        print(f"{bench.entries:,} entries ({options.project or options.vocabulary}). {hardware()}.\n", flush=True)
        results = [_measure(bench, name) for name in options.only]
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main())

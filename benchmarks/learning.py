"""Learns from a corpus, and scores the result beside Moses's output: `python -m benchmarks.learning ja phrases`."""

import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from pathlib import Path

import psutil

BUNKEI = [sys.executable, "-m", "bunkei"]


def measured(command: list[str]) -> str:
    """Its time, and the most memory that it and its workers held at once, shared pages counted once."""
    started, peak = time.monotonic(), 0
    with psutil.Popen(command) as process:
        while process.poll() is None:
            try:
                sizes = [each.memory_full_info() for each in (process, *process.children(recursive=True))]
                peak = max(peak, sum(getattr(size, "pss", size.rss) for size in sizes))
            except psutil.Error:
                pass
            time.sleep(1)
    if process.returncode:
        sys.exit(process.returncode)
    return f"{time.monotonic() - started:.0f} s, {peak / 2**20:,.0f} MB"


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=["ja", "zh"])
    parser.add_argument("method")
    parser.add_argument("--data", type=Path, default=Path("../shared/data"))
    parser.add_argument("--share", type=float, default=1.0, help="of the training pairs, to see how the time grows")
    parser.add_argument("--reverse", action="store_true", help="into English, for which there is no baseline")
    parser.add_argument("--extends", help="a project to fall back on below rank A")
    options = parser.parse_args()
    corpus = options.data / f"tatoeba-en-{options.target}"
    if not corpus.is_dir():
        sys.exit(f"skipped: {corpus} is absent")
    order = slice(None, None, -1 if options.reverse else 1)
    source, target = ["en", options.target][order]
    with tempfile.TemporaryDirectory() as folder:
        for name, share in (("train.tsv", options.share), ("dev.tsv", 1)):
            rows = (corpus / name).read_text(encoding="utf-8").rstrip("\n").split("\n")
            lines = ("\t".join(row.split("\t")[:2][order]) + "\n" for row in rows[: int(len(rows) * share)])
            Path(folder, name).write_text("".join(lines), encoding="utf-8")
        project = f"{folder}/project"
        learn = ["learn", f"{folder}/train.tsv", "-o", project, "--source", source, "--target", target]
        learn += ["--method", options.method, *(["--extends", options.extends] if options.extends else [])]
        print(f"Learning: {measured([*BUNKEI, *learn])}", flush=True)
        print(f"Checking: {measured([*BUNKEI, 'check', '--strict', '--no-cache', project])}", flush=True)
        moses = options.data / "baselines" / f"moses-en-{options.target}.dev.tsv"
        against = [] if options.reverse else ["--against", str(moses), "--column", "untuned", "--combine", "A"]
        evaluate = ["eval", "-p", project, f"{folder}/dev.tsv", "--top", "0", "--no-cache", *against]
        subprocess.run([*BUNKEI, *evaluate], check=True)


if __name__ == "__main__":
    main()

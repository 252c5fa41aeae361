"""Figures, their targets, and the Markdown that shows them."""

import math
import os
import platform
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple


class WrongAnswerError(Exception):
    """A time counts only if the answer was right."""


def require(condition: object, otherwise: str) -> None:
    if not condition:
        raise WrongAnswerError(otherwise)


class Row(NamedTuple):
    what: str
    figure: str
    beside: str = ""
    ratio: float | None = None
    target: str = ""
    met: bool | None = None


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.{0 if seconds >= 0.1 else 1}f} ms"


def megabytes(size: float) -> str:
    return f"{size / 1e6:,.0f} MB"


def p95(times: Sequence[float]) -> float:
    return sorted(times)[math.ceil(0.95 * len(times)) - 1]


def under(what: str, seconds: float, limit: float) -> Row:
    return Row(what, duration(seconds), target=f"under {limit * 1000:,.0f} ms", met=seconds < limit)


def latency(what: str, times: Sequence[float]) -> Row:
    if not times:
        return Row(what, "not measured: the check had finished")
    spread = f"median {duration(median(times))}, worst {duration(max(times))}, n = {len(times)}"
    return under(what, p95(times), 0.1)._replace(beside=spread)


def table(title: str, rows: Iterable[Row]) -> str:
    lines = [f"### {title}", "", "| Measure | Bunkei | Beside | Ratio | Target | Result |", "|---|---|---|---|---|---|"]
    for row in rows:
        ratio = "" if row.ratio is None else f"{row.ratio:.3g}×"
        result = {None: "", True: "met", False: "**missed**"}[row.met]
        lines.append(f"| {' | '.join((row.what, row.figure, row.beside, ratio, row.target, result))} |")
    return "\n".join(lines) + "\n"


def hardware() -> str:
    import psutil

    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
        f"{psutil.virtual_memory().total / 2**30:.0f} GiB, {platform.system()}, Python {platform.python_version()}; "
        f"load average {os.getloadavg()[0]:.1f} at the start"
    )

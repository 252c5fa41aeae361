"""Whole processes, timed from outside."""

import json
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple, ParamSpec, TypeVar

BUNKEI = (sys.executable, "-m", "bunkei")
P = ParamSpec("P")
T = TypeVar("T")

# A child's peak memory starts at its parent's, so a tiny process stands between.
_LAUNCHER = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
done = subprocess.run(sys.argv[1:], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
seconds = time.perf_counter() - start
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps([seconds, peak, done.returncode, done.stdout.decode(errors="replace")]))
"""


class Run(NamedTuple):
    seconds: float
    peak: int
    status: int
    output: str

    @property
    def last_line(self) -> str:
        return self.output.strip().rpartition("\n")[2]


def run(*command: str | Path) -> Run:
    done = subprocess.run([sys.executable, "-S", "-c", _LAUNCHER, *command], stdout=subprocess.PIPE, check=True)
    return Run(*json.loads(done.stdout))


def apart(function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """In a new process, so that nothing is warm from an earlier measure and nothing stays in memory."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, *args, **kwargs).result()

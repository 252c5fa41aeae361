import subprocess
import sys
from typing import NamedTuple

import pytest

MEMORY_BYTES = 2**30
CPU_SECONDS = 30


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def capped(tmp_path, monkeypatch):
    """Runs the command line in a process of its own, which dies if it passes the caps on memory and CPU time."""
    resource = pytest.importorskip("resource")
    # Its threads would reserve address space for each core.
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")

    def cap():
        resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
        if sys.platform == "linux":
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))

    def run(*arguments, stdin=b"", folder=tmp_path):
        command = [sys.executable, "-P", "-m", "bunkei", *arguments]
        done = subprocess.run(command, cwd=folder, input=stdin, capture_output=True, preexec_fn=cap, check=False)
        result = Result(done.returncode, done.stdout.decode(), done.stderr.decode())
        assert result.status >= 0, f"killed by signal {-result.status}"
        assert "Traceback" not in result.err, result.err
        return result

    return run

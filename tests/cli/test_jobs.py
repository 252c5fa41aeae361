"""`translate --jobs` as a real process: streaming, stopping, and progress."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from helpers import write

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc and terminals")


@pytest.fixture
def root(tmp_path):
    return write(tmp_path, "[en:S yes] [ja:S はい];\n[en:S no] [ja:S いいえ];\n")


def start(root, **streams):
    streams = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE) | streams
    command = [sys.executable, "-m", "bunkei", "translate", "-p", root, "--jobs", "2"]
    return subprocess.Popen(command, bufsize=0, start_new_session=True, **streams)


def test_the_output_is_that_of_one_process(run, root):
    text = "".join(f"yes\n\nno {n}\n" for n in range(100)).encode()
    alone = run("translate", "-p", str(root), "--format", "json", stdin=text)
    assert len(alone.out.splitlines()) == 300
    for jobs in "03":
        assert run("translate", "-p", str(root), "--format", "json", "-j", jobs, stdin=text) == alone


@pytest.mark.parametrize("jobs", ["-1", "many", "1.5"])
def test_a_bad_count(run, jobs):
    result = run("translate", "--jobs", jobs, "yes")
    assert result.status == 2
    assert "not a number of processes" in result.err


@linux
@pytest.mark.parametrize("how", ["end", "interrupt", "pipe", "worker", "parent"])
def test_it_streams_and_stops_cleanly(root, how):
    with start(root) as process:
        process.stdin.write(b"yes\n")
        assert "はい" in process.stdout.readline().decode()
        workers = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
        assert len(workers) == 2
        if how == "end":
            process.stdin.close()
        elif how == "interrupt":
            os.killpg(process.pid, signal.SIGINT)
        elif how == "pipe":
            process.stdout.close()
            process.stdin.write(b"no\n")
        else:
            os.kill(int(workers[0]) if how == "worker" else process.pid, signal.SIGKILL)
        # The workers hold this pipe too, so it ends only when they all have.
        error = process.stderr.read().decode()
        assert process.wait() == {"end": 0, "interrupt": 130, "pipe": 2, "worker": 2, "parent": -9}[how]
        assert error.startswith("bunkei: a worker process was killed by signal 9") if how == "worker" else not error


@linux
def test_progress_stays_out_of_the_output(root):
    screen, terminal = os.openpty()
    with start(root, stdout=terminal, stderr=terminal) as process:
        os.close(terminal)
        process.communicate(b"yes\n" * 20)
    written = b""
    with open(screen, "rb", buffering=0) as reader, suppress(OSError):
        while data := reader.read(4096):
            written += data
    assert b" lines" in written
    seen = []
    for line in written.decode().split("\r\n"):
        row = ""
        for part in line.split("\r"):
            row = part + row[len(part) :]
        seen.append(row.strip().rstrip("。"))
    assert seen == ["はい"] * 20 + [""]

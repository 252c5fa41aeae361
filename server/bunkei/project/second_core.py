"""Lets a forked copy of the program do one job while this one does another."""

import json
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from bunkei.project.memory import owns_the_process


def is_available() -> bool:
    """Forking is safe only in a process that is ours and has one thread, and on macOS not even then."""
    return sys.platform == "linux" and owns_the_process() and threading.active_count() == 1 and _cores() > 1


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1


@contextmanager
def meanwhile(job: Callable[[], object], take: Callable[[Any], None]) -> Iterator[None]:
    """On leaving, `take` gets the job's result through JSON. If the copy fails it gets nothing, so the caller must be
    able to do the job itself."""
    reading, writing = os.pipe()
    try:
        child = os.fork()
    except OSError:
        child = -1
    if not child:
        try:
            os.close(reading)
            with os.fdopen(writing, "w") as pipe:
                pipe.write(json.dumps(job()))
            os._exit(0)
        finally:
            os._exit(1)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        try:
            yield
            result = pipe.read()
        except BaseException:
            if child > 0:
                os.kill(child, signal.SIGKILL)
            raise
        finally:
            succeeded = child > 0 and os.waitpid(child, 0)[1] == 0
    if succeeded:
        take(json.loads(result))

"""An ordered, streaming map of a function of (project, item) over several processes.

The standard pools read all their input first, or cannot stop a busy worker, or outlive a parent that is killed.
"""

from __future__ import annotations

import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from bunkei.errors import BunkeiError
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

Item = TypeVar("Item")
Result = TypeVar("Result")
_Answer = tuple[Any, Exception | None]
_Slot = SimpleQueue[_Answer]

AHEAD = 32
"""How many items are read ahead for each worker, so that one slow item does not idle the others."""
_POLL_SECONDS = 0.2


class WorkerError(BunkeiError):
    """A worker process ended before the work did."""


class _Recipe(NamedTuple):
    """What a worker that is not forked needs to load the project as the parent has it, flags included."""

    root: Path
    min_rank: str
    topics: tuple[str, ...]

    def load(self, cache: bool) -> Project:
        project = Workspace(cache).named(self.root)
        project.translator.min_rank = self.min_rank
        project.grammar.activate(self.topics)
        return project


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def ordered_map(
    function: Callable[[Project, Item], Result],
    project: Project,
    items: Iterable[Item],
    jobs: int,
    *,
    cache: bool = True,
    start_method: str | None = None,
) -> Generator[Result, None, None]:
    """Each result as soon as it and those before it are ready. `jobs` 0 is every core, and 1 is this process.

    The function, items and results must pickle. An exception from the function or from `items` is raised in its turn.
    Closing the generator ends the workers, so use `contextlib.closing`. Without fork, each loads the project from disk.
    """
    jobs = jobs or cores()
    if jobs == 1:
        yield from (function(project, item) for item in items)
        return
    pool = _Pool(jobs)
    try:
        pool.start(function, project, cache, start_method)
        yield from pool.results(items)
    finally:
        pool.close()


def forked_map(function: Callable[[Item], Result], items: Iterable[Item], jobs: int) -> Generator[Result, None, None]:
    """Likewise for any function, which need not pickle. Where the system cannot fork, this process does it all."""
    if (jobs or cores()) == 1 or not hasattr(os, "fork"):
        yield from map(function, items)
        return
    pool = _Pool(jobs or cores())
    try:
        pool.start(lambda _, item: function(item), None, False, "fork")
        yield from pool.results(items)
    finally:
        pool.close()


class _Pool:
    """One thread reads the items, and one for each worker talks to it, so that none of them can hold up a result."""

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._workers: list[tuple[BaseProcess, Connection]] = []
        self._drivers: list[threading.Thread] = []
        self._tasks: SimpleQueue[tuple[object, _Slot] | None] = SimpleQueue()
        self._order: SimpleQueue[_Slot | None] = SimpleQueue()
        self._room = threading.Semaphore(jobs * AHEAD)
        self._is_closed = False

    def start(self, function: Callable[..., object], project: Project | None, cache: bool, method: str | None) -> None:
        import multiprocessing

        method = method or ("fork" if "fork" in multiprocessing.get_all_start_methods() else "spawn")
        context: Any = multiprocessing.get_context(method)
        if project and method == "fork":
            # The languages load their data at first use. Done here, it is done once and shared.
            project.translator.translate("a")
        elif project and sys.platform != "win32":
            from multiprocessing import resource_tracker

            # Starting it lets interrupts through again, so it must not start with the first worker.
            resource_tracker.ensure_running()
        source: Project | _Recipe | None = project
        if project and method != "fork":
            source = _Recipe(project.root, project.translator.min_rank, project.grammar.topics)
        for _ in range(self._jobs):
            ours, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs, function, source, cache), daemon=True)
            with theirs, _interrupts_held():
                process.start()
                self._workers.append((process, ours))
        # Only now, since forking a process that has threads is unsafe.
        self._drivers = [_thread(self._drive, connection) for _, connection in self._workers]

    def results(self, items: Iterable[object]) -> Iterator[Any]:
        _thread(self._feed, items)
        while (slot := self._wait(self._order)) is not None:
            result, error = self._wait(slot)
            if error is not None:
                raise error
            self._room.release()
            yield result

    def close(self) -> None:
        self._is_closed = True
        self._room.release()
        with _interrupts_held():
            for process, _ in self._workers:
                process.kill()
                self._tasks.put(None)
            for driver in self._drivers:
                driver.join()
            for process, connection in self._workers:
                process.join()
                connection.close()

    def _wait(self, queue: SimpleQueue[Result]) -> Result:
        while True:
            try:
                return queue.get(timeout=_POLL_SECONDS)
            except Empty:
                pass
            for process, _ in self._workers:
                if (status := process.exitcode) is not None:
                    how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
                    raise WorkerError(
                        f"a worker process {how}, so the output is incomplete; if memory ran out, use fewer jobs"
                    )

    def _feed(self, items: Iterable[object]) -> None:
        slot: _Slot
        try:
            for item in items:
                self._room.acquire()
                if self._is_closed:
                    break
                slot = SimpleQueue()
                self._order.put(slot)
                self._tasks.put((item, slot))
        except Exception as error:
            slot = SimpleQueue()
            slot.put((None, error))
            self._order.put(slot)
        finally:
            self._order.put(None)

    def _drive(self, connection: Connection) -> None:
        while (task := self._tasks.get()) is not None:
            item, slot = task
            try:
                connection.send(item)
                slot.put(connection.recv())
            except (EOFError, OSError):
                # The worker is gone, which `_wait` reports.
                return
            except Exception as error:
                slot.put((None, error))


def _thread(target: Callable[[Any], None], argument: object) -> threading.Thread:
    thread = threading.Thread(target=target, args=(argument,), daemon=True)
    thread.start()
    return thread


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A child inherits this, which covers the time until it can ignore Ctrl+C by itself."""
    if sys.platform == "win32":
        yield
    else:
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(
    connection: Connection, function: Callable[..., object], source: Project | _Recipe | None, cache: bool
) -> None:
    from multiprocessing import parent_process

    # Ctrl+C reaches the whole process group, and it is for the parent to act on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _thread(_end_with, parent_process())
    # A collection would write to, and so copy, every page that is shared with the parent.
    gc.freeze()
    try:
        while True:
            item = connection.recv()
            answer: _Answer
            try:
                if isinstance(source, _Recipe):
                    source = source.load(cache)
                answer = function(source, item), None
            except Exception as error:
                answer = None, _with_traceback(error)
            connection.send(answer)
    except (EOFError, OSError):
        return


def _with_traceback(error: Exception) -> Exception:
    """A note survives pickling, and a traceback does not."""
    from traceback import format_tb

    error.add_note("In a worker process:\n" + "".join(format_tb(error.__traceback__)))
    return error


def _end_with(parent: BaseProcess) -> None:
    parent.join()
    os._exit(1)

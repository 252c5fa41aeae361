"""The one thread that touches the workspace, so that the protocol's thread is always free to listen.

Changes run in order and to the end. Questions and background work call `pause` often, and are stopped there when
something more urgent is waiting. They keep what they have worked out, so starting again costs little.
"""

import logging
import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from bunkei.errors import BunkeiError

T = TypeVar("T")
_PATIENCE = 0.03
"""Seconds for which a question may keep later ones waiting."""

log = logging.getLogger(__name__)


class Interrupted(BaseException):
    """Not an `Exception`, so that nothing on the way takes it for a fault."""


class Outdated(Exception):
    """The text changed while the question waited."""


@dataclass(eq=False)
class _Job:
    run: Callable[[], Any]
    answer: Future[Any] | None = None


class Worker:
    def __init__(self, background: Callable[[], None]) -> None:
        self._background = background
        self._fresh: deque[_Job] = deque()
        self._slow: deque[_Job] = deque()
        self._wake = threading.Condition()
        self._current: _Job | None = None
        self._started = self._changed_at = 0.0
        self._changes_waiting = 0
        self._is_settled = True
        self._is_stopped = False
        threading.Thread(target=self._loop, name="bunkei", daemon=True).start()

    def tell(self, change: Callable[[], None]) -> None:
        self._put(_Job(change))

    def ask(self, question: Callable[[], T]) -> Future[T]:
        answer: Future[T] = Future()
        self._put(_Job(question, answer))
        return answer

    def stop(self) -> None:
        with self._wake:
            self._is_stopped = True
            self._wake.notify()

    def pause(self) -> None:
        job = self._current
        if job is None:
            if self._fresh or self._is_stopped:
                raise Interrupted
        elif job.answer is not None and (
            job.answer.cancelled() or (self._fresh and time.monotonic() - self._started > _PATIENCE)
        ):
            raise Interrupted

    def stop_for_a_change(self) -> None:
        """A `pause` for work that cannot be taken up again, and that a change would outdate anyway."""
        if self._changes_waiting and (self._current is None or self._current.answer is not None):
            raise Interrupted

    def linger(self, seconds: float) -> None:
        """Background work waits here before a slow stage, since one keystroke is usually followed by another."""
        with self._wake:
            self._wake.wait_for(lambda: self._fresh or self._is_stopped, self._changed_at + seconds - time.monotonic())
        self.pause()

    def _put(self, job: _Job) -> None:
        with self._wake:
            self._fresh.append(job)
            self._changes_waiting += job.answer is None
            self._wake.notify()

    def _loop(self) -> None:
        while True:
            with self._wake:
                self._wake.wait_for(lambda: self._fresh or self._slow or not self._is_settled or self._is_stopped)
                if self._is_stopped:
                    return
                queue = self._fresh or self._slow
                job = self._current = queue.popleft() if queue else None
                self._changes_waiting -= job is not None and job.answer is None
            self._started = time.monotonic()
            if job is None:
                self._is_settled = self._attempt(self._background)
            elif job.answer is None:
                self._is_settled = False
                self._attempt(job.run)
                self._changed_at = time.monotonic()
            elif not job.answer.cancelled():
                self._answer(job, job.answer)

    def _attempt(self, work: Callable[[], None]) -> bool:
        try:
            work()
        except Interrupted:
            return False
        except Exception:
            log.exception("internal error; the server carries on")
        return True

    def _answer(self, job: _Job, answer: Future[Any]) -> None:
        # The client may cancel at any moment, after which the future takes no result.
        with suppress(InvalidStateError):
            try:
                result = job.run()
            except Interrupted:
                self._slow.append(job)
            except Exception as error:
                if not isinstance(error, Outdated | BunkeiError):
                    log.exception("internal error in a request")
                answer.set_exception(error)
            else:
                answer.set_result(result)

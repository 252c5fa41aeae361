"""A count of the work done, on standard error if that is a terminal."""

import os
import sys
import time
from typing import Any, TextIO

LONG_SECONDS = 1.0


class Progress:
    """Print through it, so that a line of output never lands in the bar. Use it with `contextlib.closing`."""

    def __init__(
        self, unit: str, total: int | None = None, *, at_once: bool = False, wanted: bool = True, title: str = ""
    ) -> None:
        """Unless `at_once`, it shows only when the work has turned out to be long."""
        self._unit, self._total, self._title = unit, total, title
        self._wanted = wanted and sys.stderr.isatty()
        self._due = time.monotonic() + LONG_SECONDS
        self._done = 0
        self._bar: Any = self._open() if self._wanted and at_once else None

    def advance(self) -> None:
        self._done += 1
        if self._bar is not None:
            self._bar.update()
        elif self._wanted and self._done != self._total and time.monotonic() >= self._due:
            self._bar = self._open()

    def print(self, line: str, stream: TextIO) -> None:
        shares_screen = self._bar is not None and stream.isatty()
        if shares_screen:
            self._bar.clear()
        print(line, file=stream, flush=True)
        if shares_screen:
            self._bar.refresh()

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()

    def _open(self) -> Any:
        from tqdm import tqdm

        # Its monitor is a thread, which could draw in the middle of a line, and would make forking unsafe.
        tqdm.monitor_interval = 0
        # Some terminals give their size as 0, and tqdm then draws nothing.
        columns, rows = os.get_terminal_size(sys.stderr.fileno())
        return tqdm(
            desc=self._title,
            total=self._total,
            initial=self._done,
            unit=f" {self._unit}",
            leave=False,
            miniters=1,
            ncols=(columns or 80) - 1,
            nrows=rows or 24,
        )

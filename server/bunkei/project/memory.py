"""Keeps Python's garbage collector away from dictionaries, which are millions of objects and no garbage."""

import contextlib
import gc
from collections.abc import Iterator

_MANY_OBJECTS = 100_000
_owns_process = False


def own_the_process() -> None:
    """For our own programs. As a library we leave the collector's settings to the host."""
    global _owns_process
    _owns_process = True
    gc.set_threshold(30_000, 10, 10)


def owns_the_process() -> bool:
    return _owns_process


@contextlib.contextmanager
def loading() -> Iterator[None]:
    was_on, before = gc.isenabled(), gc.get_count()[0]
    gc.disable()
    try:
        yield
    finally:
        # Only a big load is set aside for good, or each keystroke in a table would pin the project that it replaces.
        is_big = gc.get_count()[0] - before > _MANY_OBJECTS
        if is_big and _owns_process:
            gc.freeze()
        elif is_big and was_on:
            gc.collect()  # Once now, and not again for each generation in the middle of some sentence.
        if was_on:
            gc.enable()

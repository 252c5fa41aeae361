"""How a learner tells of its progress."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from typing import Protocol, TypeVar

from bunkei.project.parallel import forked_map

T = TypeVar("T")
Result = TypeVar("Result")
_BATCHES = 200


class Track(Protocol):
    def __call__(self, items: Iterable[T], what: str, total: int, /) -> Iterable[T]: ...


def silently(items: Iterable[T], what: str, total: int, /) -> Iterable[T]:
    return items


def in_batches(
    function: Callable[[T], Result], items: Sequence[T], jobs: int, track: Track, what: str
) -> Iterator[Result]:
    """Each item's result in order, from several processes."""
    size = len(items) // _BATCHES + 1
    starts = range(0, len(items), size)
    with closing(forked_map(lambda start: [*map(function, items[start : start + size])], starts, jobs)) as results:
        for batch in track(results, what, len(starts)):
            yield from batch

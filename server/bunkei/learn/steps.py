"""How a learner tells of its progress."""

from collections.abc import Iterable
from typing import Protocol, TypeVar

T = TypeVar("T")


class Track(Protocol):
    def __call__(self, items: Iterable[T], what: str, total: int, /) -> Iterable[T]: ...


def silently(items: Iterable[T], what: str, total: int, /) -> Iterable[T]:
    return items

"""Feature values and bundles of features.

A value is a set of names, held as an int with one bit a name. Two sets meet if `a & b`, and `~a` is everything
but `a`, so the sets that `f!=a` makes need no second representation.
"""

from __future__ import annotations

import threading
from collections.abc import Iterable, Mapping

ANYTHING = -1

_bits: dict[str, int] = {}
_names: list[str] = []
_lock = threading.Lock()


def bit(name: str) -> int:
    """The set that holds just this name."""
    found = _bits.get(name)
    if found is None:
        with _lock:
            found = _bits.setdefault(name, 1 << len(_names))
            if found == 1 << len(_names):
                _names.append(name)
    return found


def value_of(names: Iterable[str]) -> int:
    value = 0
    for name in names:
        value |= bit(name)
    return value


def names_of(value: int) -> list[str]:
    """The names in a set, sorted. For an everything-but set, which is negative, the names left out."""
    rest = ~value if value < 0 else value
    names = []
    while rest:
        lowest = rest & -rest
        names.append(_names[lowest.bit_length() - 1])
        rest ^= lowest
    return sorted(names)


def show_feature(name: str, value: int) -> str:
    """As a pattern would write it."""
    return f"{name}{'!=' if value < 0 else '='}{'|'.join(names_of(value))}"


class Features:
    """An immutable bundle of features. Equal bundles are one object, so comparing and hashing cost nothing."""

    __slots__ = ("values",)
    values: Mapping[str, int]

    @staticmethod
    def of(values: Mapping[str, int]) -> Features:
        key = frozenset(values.items())
        found = _bundles.get(key)
        if found is None:
            made = Features()
            made.values = dict(values)
            found = _bundles.setdefault(key, made)
        return found

    @staticmethod
    def named(**values: str) -> Features:
        """`Features.named(pos="v", personNum="1sg|2sg")`"""
        return Features.of({name: value_of(value.split("|")) for name, value in values.items()})

    def has(self, name: str, value: str) -> bool:
        """Whether the feature is present and may have this value."""
        return bool(self.values.get(name, 0) & bit(value))

    def single(self, name: str) -> str | None:
        """The feature's value, if it has exactly one."""
        value = self.values.get(name, 0)
        return _names[value.bit_length() - 1] if value > 0 and not value & (value - 1) else None

    def updated(self, values: Mapping[str, int]) -> Features:
        """These features, with the given ones over them."""
        return Features.of({**self.values, **values}) if values else self

    def __str__(self) -> str:
        return ":".join(show_feature(name, value) for name, value in sorted(self.values.items()))

    def __repr__(self) -> str:
        return f"<{self}>"


_bundles: dict[frozenset[tuple[str, int]], Features] = {}
NO_FEATURES = Features.of({})

"""What a misspelt name probably meant."""

from collections.abc import Iterable

from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.model.words import fold


def nearest(name: str, choices: Iterable[str]) -> str | None:
    """The closest choice, if any is close: a slip or two of the fingers, or one an abbreviation of the other."""
    from rapidfuzz.distance import OSA

    folded, scored = fold(name), []
    for choice in choices:
        other = fold(choice)
        distance = OSA.distance(folded, other)
        short, long = sorted((folded, other), key=len)
        letters = iter(long)
        abbreviates = short[:1] == long[:1] and all(letter in letters for letter in short)
        if choice != name and (distance <= (len(long) + 2) // 3 - (len(long) == 1) or abbreviates):
            closeness = min(distance, 1.5 if long.startswith(short) else 2.5) if abbreviates else distance
            scored.append((closeness, distance, choice))
    return min(scored)[-1] if scored else None


def misspelt(message: str, place: Place, name: str, choices: Iterable[str], otherwise: str, *more: Remedy) -> Finding:
    """A finding that names the nearest choice or, with none near, says `otherwise`."""
    choices = list(choices)
    meant = nearest(name, choices)
    if meant is None:
        return Finding(f"{message}; {otherwise}", place, more)
    # A different word might be a new name that only lacks its declaration; a different case or width is not.
    safe = [choice for choice in choices if fold(choice) == fold(name)] == [meant]
    return Finding(f"{message}; did you mean '{meant}'?", place, (Remedy.replace(place, meant, safe), *more))


def listing(names: Iterable[str], most: int = 12) -> str:
    names = list(names)
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")

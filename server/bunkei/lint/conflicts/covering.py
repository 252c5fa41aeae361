"""Whether one source side matches wherever another does, by their conditions alone."""

from collections.abc import Callable, Container, Iterable

from bunkei.lint.possible import Test, merged
from bunkei.model.patterns import Pattern, SourceWord
from bunkei.model.schemas import Element

CanBuild = Callable[[str, tuple[Test, ...]], bool]


def implies(known: Element, wanted: Iterable[Test], can_build: CanBuild | None = None) -> bool:
    """Whether whatever fits the element passes these tests too; with `can_build`, whatever the dictionaries have."""
    for name, allowed, required in wanted:
        failing = merged(known.constraints.tests, [(name, ~allowed, not required)])
        is_impossible = any(needed and not value for _, value, needed in failing)
        if not is_impossible and not (can_build and known.category and not can_build(known.category, failing)):
            return False
    return True


def covers(general: Pattern, special: Pattern, can_build: CanBuild | None = None) -> bool:
    """Element for element."""
    if len(general.words) != len(special.words):
        return False
    rows = zip(general.schema.elements, special.schema.elements, general.words, special.words, strict=True)
    for wide, narrow, wide_word, narrow_word in rows:
        if wide.category != narrow.category or not implies(narrow, wide.constraints.tests, can_build):
            return False
        if wide_word and narrow_word and not _covers_word(wide_word, narrow_word):
            return False
    theirs = list(carriers(special).values())
    return all(len(group) < 2 or any(group <= other for other in theirs) for group in carriers(general).values())


def covers_children(general: Pattern, special: Pattern, can_build: CanBuild | None) -> bool:
    """For two source sides with the same skeleton."""
    pairs = zip(general.schema.elements, special.schema.elements, strict=True)
    return all(implies(narrow, wide.constraints.tests, can_build) for wide, narrow in pairs if wide.category)


def are_exclusive(one: Element, other: Element, plural: Container[str]) -> bool:
    """Whether no one phrase fits both, given the features that can have several values at once."""
    return any(
        name == theirs and (required or needed) and not allowed & also and name not in plural
        for name, allowed, required in one.constraints.tests
        for theirs, also, needed in other.constraints.tests
    )


def carriers(pattern: Pattern) -> dict[int, set[tuple[int, str]]]:
    """The elements and features that share each variable."""
    found: dict[int, set[tuple[int, str]]] = {}
    for place, element in enumerate(pattern.schema.elements):
        for name, variable in element.constraints.shares:
            found.setdefault(variable, set()).add((place, name))
    return found


def _covers_word(wide: SourceWord, narrow: SourceWord) -> bool:
    if not wide.keys:
        return not narrow.keys
    # A word that the analyser doesn't know has only the readings that its own pattern's `pos` gives it.
    return wide.keys == narrow.keys and wide.quoted in ((), narrow.quoted) and set(narrow.pos) <= set(wide.pos)

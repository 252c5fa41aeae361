"""What every kind of syntax error has in common: saying what was expected, and slips of an input method."""

import re
import unicodedata
from collections.abc import Callable, Mapping

from bunkei.syntax.parsing import Failure
from bunkei.syntax.spans import Problem, Replacement

_PLAIN = dict(
    zip("［］：；＃＂＝！｜｛｝＊＿＠＋－−＞．０１２３４５６７８９", '[]:;#"=!|{}*_@+-->.0123456789', strict=True)
)
_SLIP = re.compile(rf"[\w.\-!@]*?([{''.join(_PLAIN)}\u00ad\u200b-\u200d\u2060\ufeff])")
_FOUND = re.compile(r"[^\s\[\]:;={}|]{1,30}|.", re.DOTALL)
_MOST_SLIPS = 60


def either(choices: list[str]) -> str:
    return " or ".join(filter(None, [", ".join(choices[:-1]), *choices[-1:]]))


def describe(character: str) -> str:
    return f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()


def found_at(text: str, at: int) -> str:
    match = _FOUND.match(text, at)
    return match[0] if match else ""


def unexpected(text: str, failure: Failure, wording: Mapping[str, str], what: str, advice: str = "") -> Problem:
    """The plain report: what could stand here, and what does."""
    expected = either(list(dict.fromkeys(words for name, words in wording.items() if name in failure.expected)))
    expected = expected or f"the end of the {what}"
    advice = advice and f"; {advice}"
    if failure.at >= len(text):
        end = max(failure.last_end, 1)
        if "SEMICOLON" in failure.expected:
            return Problem(f"expected ';' at the end of this {what}", end - 1, end, (Replacement(end, end, ";"),))
        return Problem(f"the {what} ends too early: expected {expected}{advice}", end - 1, end)
    found = found_at(text, failure.at)
    shown = f"'{found}'" if found.isprintable() else describe(next(c for c in found if not c.isprintable()))
    return Problem(f"expected {expected}, found {shown}{advice}", failure.at, failure.at + len(found))


def input_method_slip(text: str, failure: Failure, parse: Callable[[str], object]) -> Problem | None:
    """A full-width or invisible character where parsing stopped. The repair mends all that the text has."""
    slips: list[Replacement] = []
    mended, result = text, parse(text)
    while isinstance(result, Failure) and len(slips) < _MOST_SLIPS and (slip := _SLIP.match(mended, result.at)):
        at = slip.start(1)
        plain = _PLAIN.get(slip[1], "")
        original = at + len(text) - len(mended)
        slips.append(Replacement(original, original + 1, plain))
        mended = mended[:at] + plain + mended[at + 1 :]
        result = parse(mended)
    if not slips:
        return None
    start, end, plain = slips[0]
    if plain:
        message = f"expected '{plain}', found the full-width '{text[start]}'"
        message += "; if it is part of a word, put the word in quotes" if "WORD" in failure.expected else ""
    else:
        message = f"expected no invisible character here, found {describe(text[start])}"
    return Problem(message, start, end, () if isinstance(result, Failure) else tuple(slips))

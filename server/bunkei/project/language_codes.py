"""Matches the language codes in users' files, such as EN-US, zh-Hans or ja_JP, with a project's."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, TypeVar

T = TypeVar("T")

# Country codes that people write for the language.
_MISTAKEN = {"jp": "ja", "cn": "zh-cn"}


class _Code(NamedTuple):
    language: str
    script: str
    region: str


def _split(code: str) -> _Code:
    language, *rest = re.split(r"[-_]", re.split(r"[.@]", code)[0].strip().lower())
    script = next((part for part in rest if len(part) == 4 and part.isalpha()), "")
    return _Code(language, script, next((part for part in rest if len(part) == 2 or part.isdigit()), ""))


@lru_cache(maxsize=1024)
def _filled(code: str) -> _Code:
    """With the script and region that are most likely where the code names none."""
    from babel.core import get_global

    language, script, region = _split(code)
    known = _split(_MISTAKEN.get(language) or get_global("language_aliases").get(language, language))
    language, region = known.language, region or known.region
    table = get_global("likely_subtags")
    keys = (f"{language}_{script.title()}", f"{language}_{region.upper()}", language)
    likely = _split(next((table[key] for key in keys if key in table), language))
    return _Code(language, script or likely.script, region or likely.region)


def language_of(code: str) -> str:
    return _filled(code).language


def script_of(code: str) -> str:
    """In lower case, such as latn or jpan."""
    return _filled(code).script


@lru_cache(maxsize=1024)
def distance(code: str, wanted: str) -> int | None:
    """0 for the same code, more for another variety, and None for another language or a script not asked for."""
    if _split(code) == _split(wanted):
        return 0
    found, asked = _filled(code), _filled(wanted)
    if found.language != asked.language:
        return None
    if found.script != asked.script:
        return None if any(_split(wanted)[1:]) or found.script == "latn" else 4
    if found.region == asked.region:
        return 1
    return 3 if _split(code).region else 2


def closest(coded: Iterable[tuple[str, T]], wanted: str, other: str) -> list[T]:
    """The items in the variety nearest to `wanted`, without any that suit the pair's `other` language as well."""
    ranked = []
    for code, item in coded:
        near, rival = distance(code, wanted), distance(code, other)
        if near is not None and (rival is None or near < rival):
            ranked.append((near, _split(code), item))
    best = min(ranked, key=lambda row: row[0], default=None)
    return [item for _, code, item in ranked if best and code == best[1]]


def lacking(codes: Iterable[str], source: str, target: str) -> str | None:
    """Why a file in these languages has nothing for the pair, if that is so."""
    found = {_split(code): code for code in reversed(list(codes)) if code}
    coded = [(code, code) for code in found.values()]
    absent = [wanted for wanted, other in ((source, target), (target, source)) if not closest(coded, wanted, other)]
    if not absent:
        return None
    if not found:
        return "it names no language"
    *others, last = sorted(found.values(), key=str.lower)
    return f"it has {', '.join(others) + ' and' if others else 'only'} {last}, but no {' or '.join(absent)}"

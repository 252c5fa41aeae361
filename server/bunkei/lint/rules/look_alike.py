"""A character in a word that only looks like the one that was meant, or cannot be seen at all.

That is curly quotes typed for quoting, a full-width `｜` between values, an invisible character, a Cyrillic or Greek
letter in a Latin word, or a mix-up such as `一` for `ー` or `力` for `カ`. Japanese is reported only if the dictionary
has the word as mended and not as written. A fix is safe only where there is no other way to read the word.

```pat wrong
[en:S coffee] [ja:S コ一ヒ一];
[en:S “New York”] [ja:S ニューヨーク];
```

```pat right
[en:S coffee] [ja:S コーヒー];
[en:S "New York"] [ja:S ニューヨーク];
```
"""

import re
from collections.abc import Iterator

from bunkei.languages import language
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.words import KANJI, KANJI_LIKE_KATAKANA, KATAKANA, LATIN, Written
from bunkei.syntax.entries import quote
from bunkei.syntax.mistakes import describe

_AS_LATIN = dict(zip("аеорсухіјѕАВЕКМНОРСТХІЈЅοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "aeopcyxijsABEKMHOPCTXIJSoABEZHIKMNOPTYX", strict=True))
_AS_KATAKANA = {**KANJI_LIKE_KATAKANA, **dict.fromkeys("―—–─－−‐-", "ー")}
_AS_KANJI = {kana: kanji for kanji, kana in KANJI_LIKE_KATAKANA.items()}
_LETTERS = re.compile(r"[^\W\d_]+")
_LATIN_WORD = re.compile(f"[{LATIN}]+")
_ALIKE = re.escape("".join(_AS_KATAKANA))
_KATAKANA_RUN = re.compile(
    rf"(?:(?<![{KANJI}])|(?=[{KATAKANA}]))[{KATAKANA}{_ALIKE}]+(?:(?<=[{KATAKANA}])|(?![{KANJI}]))"
)
_KANJI_RUN = re.compile(rf"(?:[{KANJI}]|(?<![{KATAKANA}])[{''.join(_AS_KANJI)}](?![{KATAKANA}]))+")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
# Other scripts, and emoji, have real uses for joiners and marks of direction.
_NEEDS_NONE = re.compile(rf"[ -~{LATIN}{KATAKANA}{KANJI}ぁ-ゖ、。’]*")
_IGNORED_IN_SOURCE = set("\u00ad\u200b\u200c\u200d\u2060\ufeff")


def slips(words: list[Written]) -> Iterator[tuple[list[Written], Finding]]:
    """Each with the words that it accounts for."""
    done = 0
    for n, written in enumerate(words):
        if n < done or written.text.isascii():
            continue
        if quoted := _curly_quotes(words[n:]):
            done = n + len(quoted[0])
            yield quoted
        elif found := _invisible(written) or _bar(written) or _foreign_letter(written) or _japanese(written):
            yield [written], found


def _curly_quotes(words: list[Written]) -> tuple[list[Written], Finding] | None:
    first = words[0]
    # Japanese input methods type ” at both ends. Other target languages may well mean their curly quotes.
    if first.text[0] not in "“”" or len(first.text) < 2 or not (first.is_source or first.side.language.text == "ja"):
        return None
    for n, last in enumerate(words):
        if last.side is first.side and last.text[-1] == "”" and len(last.text) > 1:
            place = Place(first.entry, first.place.start, last.place.end, in_text=True)
            inner = first.entry.text[place.start + 1 : place.end - 1]
            if inner and not re.search(r'[\[\]:"#\n]', inner):
                message = f"curly quotes do not quote, and are part of the word; write {quote(inner, always=True)}"
                return words[: n + 1], Finding(message, place, (Remedy.replace(place, quote(inner, always=True)),))
    return None


def _invisible(written: Written) -> Finding | None:
    found, rest = _INVISIBLE.findall(written.text), _INVISIBLE.sub("", written.text)
    if not found or not _NEEDS_NONE.fullmatch(rest) or (written.is_quoted and not written.is_source):
        return None
    # A target word may want a hint for line breaks; and without the character, a word may become syntax.
    is_ignored = set(found) <= (_IGNORED_IN_SOURCE if written.is_source else {"\ufeff"})
    safe = is_ignored and (len(rest) > 2 if written.is_quoted else bool(rest) and quote(rest) == rest)
    remedy = Remedy("Remove the invisible character", safe, ((written.place, rest),))
    return Finding(f"this word holds the invisible {describe(found[0])}", written.place, (remedy,))


def _bar(written: Written) -> Finding | None:
    elements = written.side.elements
    at = elements.index(written.word)
    features = elements[at - 1].features if at else written.side.features
    if written.text[0] != "｜" or not features or not features[-1].values:
        return None
    if written.entry.shape.text[features[-1].end : written.word.start].strip():
        return None
    remedy = Remedy.replace(written.place, written.text.replace("｜", "|"))
    return Finding("the full-width '｜' is read as a word; values are joined by '|'", written.place, (remedy,))


def _foreign_letter(written: Written) -> Finding | None:
    for run in _LETTERS.finditer(written.text):
        mended = "".join(_AS_LATIN.get(letter, letter) for letter in run[0])
        if mended != run[0] and _LATIN_WORD.fullmatch(mended) and _LATIN_WORD.search(run[0]):
            # If every letter has a twin, it may be the Latin ones that are wrong.
            return _mended(written, run, mended, safe=not set(mended) <= set(_AS_LATIN.values()))
    return None


def _japanese(written: Written) -> Finding | None:
    for runs, twins, sign in ((_KATAKANA_RUN, _AS_KATAKANA, KATAKANA), (_KANJI_RUN, _AS_KANJI, KANJI)):
        for run in runs.finditer(written.text):
            mended = "".join(twins.get(character, character) for character in run[0])
            if mended != run[0] and re.search(f"[{sign}]", run[0]) and _is_word(mended) and not _is_word(run[0]):
                return _mended(written, run, mended, safe=False)
    return None


def _is_word(text: str) -> bool:
    return any(language("ja").knows(text, pos) for pos in ("n", "adj", "adv", "v"))


def _mended(written: Written, run: re.Match[str], mended: str, safe: bool) -> Finding:
    wrong, right = next(pair for pair in zip(run[0], mended, strict=True) if pair[0] != pair[1])
    place = written.part(*run.span())
    message = f"'{wrong}' here is {describe(wrong)}, not '{right}'; did you mean '{mended}'?"
    return Finding(message, place, (Remedy.replace(place, mended, safe),))


def check(context: Context, words: list[Written]) -> Findings:
    return (finding for _, finding in slips(words))


RULE = Rule("look-alike", "warning", __doc__, words=check)

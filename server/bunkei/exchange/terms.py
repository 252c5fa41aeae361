"""Gives a term its part of speech, and brings its two sides into their dictionary forms."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from bunkei.languages import Language
from bunkei.model.words import fold

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\u00ad\u200b\u202a-\u202e\u2060\ufeff\ufffe\uffff]")
_OBJECT_MARK = re.compile(r"^(?:[~～〜…]+[をに]?|を)(?=.)")
_OPTIONAL_ENDING = re.compile(r"(?<=\w) ?[(（](な|の|する)[)）]$")
# The stem of a polite verb ends in i or e, which 焼きなます and 詰ます do not.
_POLITE = re.compile("[いきぎしじちにびみりえけげせぜてでねへべめれ見出寝得着]ます(?<!ございます)$")
_VERB_ENDINGS = tuple("うくぐすつぬぶむる")
_OPEN = ("n", "adj", "adv", "v")


class Candidate(NamedTuple):
    source: str
    target: str
    kind: str = ""
    """A part of speech, `vt`, `vi` or `phrase`; several joined by `|` to choose from; or empty if unknown."""
    inflection: str = ""
    """The `inflectionClass` of its Japanese side, if known."""
    cost: float = 0
    """Of a source's translations, the cheapest ranks first."""
    note: str = ""
    line: int = 0


def primary(code: str) -> str:
    return re.split("[-_]", code)[0].lower()


def tidy(text: str) -> str:
    """On one line, composed, and without what cannot be seen."""
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def settled(term: Candidate, source: Language, target: Language) -> Candidate:
    """With one kind, and without marks such as the "to" of an infinitive."""
    kind = term.kind
    sides = (source, _unmarked(source, term.source, kind)), (target, _unmarked(target, term.target, kind))
    if "|" in kind:
        choices = kind.split("|")
        known = next((_kinds(*side) for side in sides if side[0].code == "en"), ())
        kind = next((each for each in known if each in choices), choices[0])
    elif not kind:
        kind = _guess(sides)
    texts = [_dictionary_form(language, text, kind, term.inflection) for language, text in sides]
    return term._replace(source=texts[0][0], target=texts[1][0], kind=kind, inflection=texts[1][1])


def _unmarked(language: Language, text: str, kind: str) -> str:
    """堅牢（な） is 堅牢な, unless it is given as a noun."""
    return _OPTIONAL_ENDING.sub("" if kind == "n" else r"\1", text) if primary(language.code) == "ja" else text


def _plain_verb(language: Language, text: str) -> str:
    """締めます is 締める, but 励ます is plain already."""
    if not _POLITE.search(text):
        return text
    *before, last = language.tokenise(text)
    if not before or last.text != "ます":
        return text
    stem = before[-1]
    lemmas = {r.lemma for r in language.readings(stem.text) if r.features.has("pos", "v")}
    if stem.text == "し" or stem.text.endswith(tuple("えけげせぜてでねへべめれ")):
        lemmas = {"する" if stem.text == "し" else f"{stem.text}る"}
    return text[: stem.start] + lemmas.pop() if len(lemmas) == 1 else text


def _guess(sides: tuple[tuple[Language, str], ...]) -> str:
    if sides[0][0].is_final_mark(sides[0][1][-1]) and sides[1][0].is_final_mark(sides[1][1][-1]):
        return "phrase" if len(sides[0][0].tokenise(sides[0][1])) > 1 else "n"
    # A Japanese word shows its part of speech in its ending, so it has the first say.
    first, second = (_kinds(*side) for side in sorted(sides, key=lambda side: primary(side[0].code) != "ja"))
    agreed = [kind for kind in first if kind in second]
    return next(iter([*agreed, *first, *second]), "n")


@lru_cache(maxsize=2**16)
def _kinds(language: Language, text: str) -> tuple[str, ...]:
    """The parts of speech that a text may have, the likeliest first. Empty if the language cannot tell."""
    code = primary(language.code)
    if code == "ja":
        return _japanese_kinds(language, text)
    if code != "en":
        return ()
    words = fold(text).split()
    if len(words) > 1 and words[0] in ("to", "(to)") and (language.knows(words[1], "v") or len(words) == 2):
        return ("v",)
    found = [kind for kind in _OPEN if kind != "v" and language.knows(words[-1], kind)]
    if len(words) == 1:
        likeliest = language.readings(words[0])[0].features.single("pos")
        found = sorted(found or [k for k in _OPEN[:3] if k == likeliest], key=lambda kind: kind != likeliest)
    elif "n" not in found:
        found.insert(0, "n")
    return (*found, "v") if language.knows(words[0], "v") else tuple(found)


def _japanese_kinds(language: Language, text: str) -> tuple[str, ...]:
    if len(text) > 2 and text.endswith("する"):
        return ("v",)
    if not "ぁ" <= text[-1] <= "ゖ":
        # 交換 may stand for 交換する, and 安全 for 安全な.
        return "n", "adj", "v", "adv"
    last = language.tokenise(text)[-1].text
    if last != text and last in ("な", "の", "に", "と"):
        return ("adj",) if last in "なの" else ("adv",)
    found = [kind for kind in _OPEN if language.knows(last, kind)]
    is_plain = any(reading.lemma == last for reading in language.readings(last) if reading.features.has("pos", "v"))
    found = [kind for kind in found if kind != "v" or is_plain]
    return tuple(sorted(found, key=lambda kind: kind == "n" and last.endswith(("い", *_VERB_ENDINGS))))


def _dictionary_form(language: Language, text: str, kind: str, inflection: str) -> tuple[str, str]:
    """With its inflection class."""
    code, is_verb = primary(language.code), kind in ("v", "vt", "vi")
    if kind == "phrase":
        # The engine adds the sentence's own final mark.
        return text.rstrip(".!?。！？ ") or text, ""
    if code == "en" and is_verb:
        return re.sub(r"^(?:[Tt]o|\(to\)) ", "", text), ""
    if code != "ja":
        return text, ""
    if is_verb:
        text = _OBJECT_MARK.sub("", text)
        text = text if inflection else _plain_verb(language, text)
        return (text, inflection) if text.endswith(_VERB_ENDINGS) else (f"{text}する", "")
    if kind != "adj" or inflection:
        return text, inflection if kind == "adj" else ""
    last = language.tokenise(text)[-1].text
    if last != text and last in ("な", "だ", "の"):
        return text[:-1], "no" if last == "の" else "na"
    if text.endswith(("た", *_VERB_ENDINGS)):
        return text, "none"
    return text, "" if language.knows(last, "adj") or text.endswith("しい") else "no"

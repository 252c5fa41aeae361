"""The readings of a token: from the closed classes, from the lexicon, or by guessing."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from bunkei.languages.base import Reading
from bunkei.languages.en import irregular, lexicon
from bunkei.languages.en.closed import CLOSED, NUMBER_WORDS
from bunkei.languages.en.features import DEGREES, VERB_FORMS, form_features, letter_case, with_case
from bunkei.languages.en.paradigms import BASE_ENDS, compares_by_ending, paradigm, stems
from bunkei.languages.en.spelling import with_ending, with_s, without_ending
from bunkei.model.words import fold

_NUMBER = re.compile(r"-?\.?\d+(?:[-.,:/⁄]\d+)*(?:st|nd|rd|th|s)?")
_OPEN = ("n", "v", "adj", "adv")
_ORDER = ("either", *VERB_FORMS, "plural", *DEGREES)
_ADJECTIVE_ENDS = ("able", "ible", "al", "ful", "ic", "ish", "ive", "less", "like", "ous", "ary", "esque", "ed")
_VERB_ENDS = ("ize", "ise", "ify", "ate")
_COMPARED = {
    form: tuple(lemma for lemma, own in irregular.COMPARISONS.items() if form in own)
    for forms in irregular.COMPARISONS.values()
    for form in forms
}


@lru_cache(maxsize=1 << 15)
def readings(spelling: str) -> tuple[Reading, ...]:
    word, case = fold(spelling), letter_case(spelling)
    return _cased(_known(word, case != "lower") or _guesses(word, case), case)


def knows(word: str, pos: str) -> bool:
    return any(reading.features.has("pos", pos) for reading in _known(word, False))


def inflected(words: Iterable[str]) -> list[str]:
    endings = _endings()
    return [word for word in words if word[-3:] in endings or word.endswith(("s", "ed", "er")) or "-" in word]


@cache
def _endings() -> frozenset[str]:
    odd = ("ing", "est", *BASE_ENDS, *lexicon.table().odd_forms, *_COMPARED, *CLOSED)
    return frozenset(form[-3:] for form in odd)


def other_lemmas(word: str) -> list[str]:
    found = [*stems(word), *lexicon.table().odd_forms.get(word, ()), *_COMPARED.get(word, ())]
    found += [reading.lemma for reading in CLOSED.get(word, ())]
    return sorted(set(found) - {word}) if len(found) > 1 else []


def regular_readings(spelling: str, word: str, pos: str) -> tuple[Reading, ...]:
    folded = fold(spelling)
    forms = paradigm(word, "v" if pos == "aux" else pos)
    found = [Reading(word, form_features(pos, form)) for form in _ORDER if folded in forms.get(form, ())]
    return _cased(found, letter_case(spelling))


def _cased(found: Iterable[Reading], case: str) -> tuple[Reading, ...]:
    return tuple([Reading(lemma, with_case(features, case)) for lemma, features in found])


def _known(word: str, capital: bool) -> tuple[Reading, ...]:
    table = lexicon.table()
    lemmas = [
        lemma
        for lemma in (*stems(word), *table.odd_forms.get(word, ()), *_COMPARED.get(word, ()))
        if lemma in table.lemmas or lemma in irregular.VERBS
    ]
    found = CLOSED.get(word, ())
    if _NUMBER.fullmatch(word) or ("-" in word and NUMBER_WORDS.issuperset(word.split("-"))):
        found += (Reading(word, form_features("num")),)
    if lemmas:
        found += _listed(word, tuple(lemmas), capital)
    if (capital and word in irregular.NAMES) or word in irregular.ONLY_PLURAL:
        found += (Reading(word, form_features("n", "plain" if word in irregular.NAMES else "plural")),)
    return tuple(dict.fromkeys(found)) if found else ()


@lru_cache(maxsize=1 << 14)
def _listed(word: str, lemmas: tuple[str, ...], capital: bool) -> tuple[Reading, ...]:
    found = [
        (pos, form, lemma)
        for lemma in lemmas
        for pos in _parts_of_speech(lemma, capital)
        for form, spellings in paradigm(lemma, pos).items()
        if word in spellings and not _far_fetched(word, lemma, pos, form)
    ]
    found.sort(key=lambda each: (_OPEN.index(each[0]), _ORDER.index(each[1])))
    return tuple(Reading(lemma, form_features(pos, form)) for pos, form, lemma in found)


def _parts_of_speech(lemma: str, capital: bool) -> Iterator[str]:
    common, proper = lexicon.entry(lemma)
    yield from (pos for pos in common if len(lemma) > 1 or lemma not in CLOSED)
    if lemma in irregular.VERBS:
        yield "v"
    # The surname Rich does not make "rich" a noun, nor helium "He".
    if lemma not in CLOSED and (capital or not common):
        yield from proper


def _far_fetched(word: str, lemma: str, pos: str, form: str) -> bool:
    """Whether a word of its own only looks like a form of this lemma: "his" of hi, "owner" of own."""
    if form in DEGREES:
        return (word in CLOSED or word in lexicon.table().lemmas) and not compares_by_ending(lemma, pos)
    return word in CLOSED and word != lemma and len(lemma) < 3 and pos == "n"


def _guesses(word: str, case: str) -> list[Reading]:
    if not any(map(str.isalnum, word)):
        return [Reading(word, form_features("punct"))]
    noun = Reading(word, form_features("n"))
    found = []
    if word.endswith("s") and not word.endswith(("ss", "us", "is")) and len(word) > 2:
        stem = word[:-2] if word.endswith(("sses", "xes", "ches", "shes", "zzes")) else word[:-1]
        stem = word[:-3] + "y" if word.endswith("ies") and len(word) > 4 else stem
        if word in with_s(stem, verb=False):
            found += [Reading(stem, form_features("n", "plural")), Reading(stem, form_features("v", "thirdSingular"))]
    elif word.endswith(("ed", "ing")) and len(word) > 4:
        forms = ("past", "pastParticiple") if word.endswith("ed") else ("presentParticiple",)
        found += [Reading(_likely_verb(word), form_features("v", form)) for form in forms]
    elif word.endswith(("ly", "wards", "wise")):
        found.append(Reading(word, form_features("adv")))
    elif word.endswith(_VERB_ENDS):
        found.append(Reading(word, form_features("v")))
    if word.endswith(_ADJECTIVE_ENDS) or "-" in word:
        found.append(Reading(word, form_features("adj")))
    if word.endswith(("ed", "t", "n", "e", "w", "d", "k", "g", "m")):
        found += _compound_verbs(word)
    # A lemma that is known has no further forms: "childs" is no plural of child.
    found = [
        each for each in dict.fromkeys(found) if each.features.single("pos") not in lexicon.entry(each.lemma).common
    ]
    return [*found, noun] if case == "lower" else [noun, *found]


def _compound_verbs(word: str) -> list[Reading]:
    """The irregular forms of a prefixed verb that the lexicon lacks, such as "outswam"."""
    return [
        Reading(stem, form_features("v", form))
        for stem in stems(word)[1:]
        if any(stem[:at].rstrip("-") in irregular.PREFIXES and stem[at:] in irregular.VERBS for at in range(2, 9))
        for form in VERB_FORMS
        if word in paradigm(stem, "v").get(form, ())
    ]


def _likely_verb(word: str) -> str:
    ending = "ed" if word.endswith("ed") else "ing"
    fitting = [stem for stem in without_ending(word) if word in with_ending(stem, ending)]
    bare = word.removesuffix(ending)
    if bare.endswith(("iz", "is", "at", "v", "c", "u", "dg", "bl", "dl", "gl", "kl", "pl", "tl", "zl")):
        return bare + "e"
    if bare.endswith(("ll", "ss", "ff", "zz", "ck")):
        return bare
    return fitting[-1] if bare.endswith("i") and fitting else min(fitting, key=len, default=bare)

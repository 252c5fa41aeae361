"""The forms of a lemma, and the lemmas of which a spelling could be a form. All words here are folded.

Analysis and generation share these tables, so whatever is generated is also read.
"""

import re
from collections.abc import Mapping
from functools import lru_cache

from bunkei.languages.en import irregular, lexicon
from bunkei.languages.en.features import DEGREES
from bunkei.languages.en.lexicon import Columns
from bunkei.languages.en.spelling import syllables, with_ending, with_s, without_ending

Paradigm = Mapping[str, tuple[str, ...]]
"""The spellings of each form, the usual one first."""

_LONGEST_PART = 10
_PREFIXES = re.compile(f"(?:{'|'.join(sorted(irregular.PREFIXES))}){{1,2}}")
# Words that, at the end of a longer one, are more often a suffix or an accident: satirise, hidden, deposit.
_LIKE_SUFFIXES = irregular.words("be do go up den ken pen ten bit sit let pet net rise ring ting sing ping")
_MODIFIED = re.compile(r"([a-z]+)(-in-law|-in-chief|-by)")


def _irregular_bases() -> dict[str, tuple[str, ...]]:
    bases: dict[str, tuple[str, ...]] = {}
    pairs = [(form, verb) for verb, (past, participle) in irregular.VERBS.items() for form in {*past, *participle}]
    pairs += [("has", "have"), *((plural, noun) for noun, plural in irregular.PLURALS.items())]
    for form, base in pairs:
        if form != base and base not in without_ending(form):
            bases[form] = (*bases.get(form, ()), base)
    return bases


_BASES = _irregular_bases()
BASE_ENDS = frozenset(form[-3:] for form in _BASES)


@lru_cache(maxsize=1 << 14)
def stems(word: str) -> tuple[str, ...]:
    found = [word, *without_ending(word)]
    if word[-3:] in BASE_ENDS:
        for at in range(max(0, len(word) - _LONGEST_PART), len(word) - 2):
            found += (word[:at] + base for base in _BASES.get(word[at:], ()))
    if "s-" in word and (parts := _MODIFIED.fullmatch(word)):
        found += (stem + parts[2] for stem in without_ending(parts[1]))
    return tuple(dict.fromkeys(found))


def paradigm(lemma: str, pos: str) -> Paradigm:
    """From the lexicon where it has the lemma in this part of speech, and otherwise by rule."""
    return _paradigm(lemma, pos) if pos in ("n", "v", "adj", "adv") else {"plain": (lemma,)}


@lru_cache(maxsize=1 << 14)
def _paradigm(lemma: str, pos: str) -> Paradigm:
    entry = lexicon.entry(lemma)
    listed = entry.common.get(pos) or entry.proper.get(pos)
    if pos == "v":
        return _verb(lemma, listed)
    if pos == "n":
        return _noun(lemma, listed[0] if listed else (), name=pos not in entry.common and listed is not None)
    return _degrees(lemma, listed)


def _united(*groups: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word for group in groups for word in group))


def _compounds(word: str) -> list[tuple[str, str]]:
    """The ways to read a word as a prefix or another word, and a last part; the longest last part first."""
    lemmas = lexicon.table().lemmas
    return [
        (first, word[at:])
        for at in range(max(2, len(word) - _LONGEST_PART), len(word) - 1)
        if _PREFIXES.fullmatch(first := word[:at])
        or first[-1] == "-"
        or (at > 2 and first in lemmas and word[at:] not in _LIKE_SUFFIXES and lexicon.entry(first).common)
    ]


def _by_rule(verb: str) -> Columns:
    past = with_ending(verb, "ed")
    return past, past, with_ending(verb, "ing"), with_s(verb, verb=True)


def _last_verb(verb: str) -> tuple[str, str]:
    """A verb as what comes first, and the verb that it inflects like: mis-under-stand, but mis-behave."""
    if verb not in irregular.VERBS:
        for first, last in _compounds(verb):
            listed = lexicon.entry(last).common.get("v")
            if last in irregular.VERBS or (listed and set(listed[0]) & set(with_ending(last, "ed"))):
                return first, last
    return "", verb


def _verb(lemma: str, listed: Columns | None) -> Paradigm:
    rule = _by_rule(lemma)
    first, base = _last_verb(lemma)
    # The lexicon has slips, so it only chooses among the spellings that the rules allow.
    model = listed or lexicon.entry(base).common.get("v") or ((),) * 4
    if lemma.endswith("gram"):
        model = ((),) * 4  # it prefers the rare "programed"
    before = "" if listed else first
    past, _, ing, third = (
        tuple(before + form for form in column if before + form in allowed)
        for column, allowed in zip(model, rule, strict=True)
    )
    # Where the stress is not known, or spelling varies (travelled, focussed, ageing), every rule's form is read.
    varies = listed is None or (lemma.endswith(("l", "s", "ge", "ue", "o", "c")) and not lemma.endswith("pel"))
    regular = _united(past, rule[0] if varies or not past else ())
    forms = {
        "plain": (lemma,),
        "thirdSingular": _united(third, rule[3] if varies or not third else ()),
        "past": regular,
        "pastParticiple": regular,
        "presentParticiple": _united(ing, rule[2] if varies or not ing else ()),
    }
    only_regular = first and listed and past and set(listed[0] + listed[1]) <= set(rule[0])
    if base in irregular.VERBS and not only_regular:
        also = regular if first and listed is None else past
        for name, spellings in zip(("past", "pastParticiple"), irregular.VERBS[base], strict=True):
            own = tuple(first + form for form in spellings)
            forms[name] = (
                _united(also, own) if first and listed and set(listed[0][:1]) & set(past) else _united(own, also)
            )
        if base == "have":
            forms["thirdSingular"] = (first + "has",)
    return forms


def _noun(lemma: str, listed: tuple[str, ...], name: bool) -> Paradigm:
    plurals = tuple(form for form in listed if form != lemma and " " not in form)
    if lemma in irregular.SAME_IN_PLURAL:
        return {"either": (lemma,), "plural": plurals}
    if lemma in irregular.ONLY_PLURAL:
        return {"plural": (lemma, *plurals)}
    if lemma in irregular.SINGULAR_IN_S:
        return {"plain": (lemma,)}
    if listed and not plurals and not name and lemma.endswith("s") and not lemma.endswith(("ss", "us", "is")):
        return {"either": (lemma,)}
    rule = with_s(lemma, verb=False)
    if lemma in irregular.PLURALS:
        plurals = _united((irregular.PLURALS[lemma],), plurals)
    elif parts := _MODIFIED.fullmatch(lemma):
        plurals = (with_s(parts[1], verb=False)[0] + parts[2], *rule)
    elif not plurals:
        ends = () if name else _compounds(lemma)
        plurals = (*(first + irregular.PLURALS[last] for first, last in ends if last in irregular.PLURALS), *rule)
    elif name or lemma.endswith(("o", "us", "um", "a", "ex", "ix", "eau")):
        plurals = _united(plurals, rule)
    return {"plain": (lemma,), "plural": plurals}


def _degrees(lemma: str, listed: Columns | None) -> Paradigm:
    forms: dict[str, tuple[str, ...]] = {"plain": (lemma,)}
    for at, (degree, ending) in enumerate(zip(DEGREES, ("er", "est"), strict=True)):
        own = listed[at] if listed else ()
        if lemma in irregular.COMPARISONS:
            own = _united((irregular.COMPARISONS[lemma][at],), own)
        forms[degree] = own or (with_ending(lemma, ending) if listed is None or syllables(lemma) <= 2 else ())
    return forms


def compares_by_ending(lemma: str, pos: str) -> bool:
    """Whether it is "taller" rather than "more tall"."""
    listed = lexicon.entry(lemma).common.get(pos)
    if lemma in irregular.COMPARISONS or (listed and listed[0]):
        return True
    if lemma.endswith("ed") or (listed and pos == "adj"):
        return False
    return syllables(lemma) == 1 or (syllables(lemma) == 2 and lemma.endswith("y") and not lemma.endswith("ly"))

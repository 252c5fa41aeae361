"""English as a target: inflecting leaves."""

import re
from collections.abc import Sequence
from itertools import takewhile

from bunkei.languages.base import Leaf
from bunkei.languages.en import analyser, lexicon
from bunkei.languages.en.closed import CLOSED, MODALS, PRIMARY_VERBS
from bunkei.languages.en.features import DEGREES, PERSONS, VERB_FORMS, form_features
from bunkei.languages.en.paradigms import compares_by_ending, paradigm
from bunkei.model.features import Features
from bunkei.model.words import fold

_PAST_MODALS = {"can": "could", "may": "might", "shall": "should", "will": "would"}
CLITICS = frozenset(("n't", "'s", "'m", "'re", "'ve", "'ll", "'d"))
_VOWEL_SOUND = re.compile(
    r"(?!e[uw]|onc?e\b|uni(?![mn]|d[ei])|unanim|u[bkrstv][aeiou])[aeiouéè]|h(?:our|onest|onou?r|eir)|x-|8"
    r"|1[18](?:\d{3})*(?!\d)"
)


def forms(word: str, pos: str | None) -> list[str]:
    lemma = fold(word)
    found = [lemma]
    if lemma == "be" and pos in (None, "v", "aux"):
        found += (spellings.split()[0] for spellings, verb, _, _ in PRIMARY_VERBS if verb == "be")
    elif pos != "aux" or lemma not in MODALS:
        for each in ["v" if pos == "aux" else pos] if pos else _listed_as(lemma):
            if _lemma(lemma, each) == lemma:
                found += (
                    spellings[0]
                    for form, spellings in paradigm(lemma, each).items()
                    if spellings and (form not in DEGREES or compares_by_ending(lemma, each))
                )
        if pos == "n" or pos is None:
            found.append(_plural(lemma) if pos or "n" in _listed_as(lemma) else lemma)
    return list(dict.fromkeys(in_case_of(word, form) for form in found))


def _listed_as(lemma: str) -> list[str]:
    return list(lexicon.entry(lemma).common)


def inflect(leaves: Sequence[Leaf]) -> list[str]:
    words = [leaf.text if leaf.fixed or leaf.carried or not leaf.text else _inflected(leaf) for leaf in leaves]
    following = ""
    for at in reversed(range(len(leaves))):
        leaf = leaves[at]
        if not (leaf.fixed or leaf.carried):
            if following and leaf.text in ("a", "an", "A", "An") and leaf.features.single("pos") in (None, "det"):
                words[at] = leaf.text[0] + ("n" if _starts_with_vowel(following) else "")
            elif leaf.text == "'s" and at and words[at - 1].endswith("s") and _is_plural(leaves[at - 1].features):
                words[at] = "'"
        if any(map(str.isalnum, words[at])):
            following = words[at]
    return words


def _inflected(leaf: Leaf) -> str:
    word, features = fold(leaf.text), leaf.features
    pos = features.single("pos") or _likely_pos(word, features)
    conjugation = features.single("conjugation")
    form = word
    if pos == "n" and _is_plural(features):
        form = _plural(word)
    elif pos in ("v", "aux"):
        form = _verb(word, pos, features)
    elif pos in ("adj", "adv") and conjugation in DEGREES and _lemma(word, pos) == word:
        if not compares_by_ending(word, pos):
            return f"{'more' if conjugation == 'comparative' else 'most'} {leaf.text}"
        form = next(iter(paradigm(word, pos)[conjugation]), word)
    elif pos == "det" and _is_plural(features):
        form = {"this": "these", "that": "those"}.get(word, word)
    return in_case_of(leaf.text, form)


def _likely_pos(word: str, features: Features) -> str | None:
    """For a leaf that does not say, the part of speech that its other features suggest, if the word can be one."""
    conjugation = features.single("conjugation")
    if conjugation in DEGREES:
        candidates = ("adj", "adv")
    elif conjugation in VERB_FORMS or "tense" in features.values:
        candidates = ("aux", "v")
    else:
        candidates = ("aux", "det") if word in CLOSED else ("n", "v")
    wanted = any(name in features.values for name in ("conjugation", "tense", "personNum"))
    return next((pos for pos in candidates if wanted and analyser.knows(word, pos)), None)


def _lemma(word: str, pos: str) -> str:
    """The word, or its lemma if it is known only as an inflected form."""
    if not analyser.knows(word, pos):
        return word
    lemmas = [reading.lemma for reading in analyser.readings(word) if reading.features.has("pos", pos)]
    return word if word in lemmas else lemmas[0]


def _persons(features: Features) -> list[str]:
    return [person for person in PERSONS if features.has("personNum", person)]


def _is_plural(features: Features) -> bool:
    return {person[1:] for person in _persons(features)} == {"pl"}


def _plural(word: str) -> str:
    noun = paradigm(word, "n")
    return word if "either" in noun or _lemma(word, "n") != word else next(iter(noun.get("plural", ())), word)


def _verb(word: str, pos: str, features: Features) -> str:
    persons, tense, form = _persons(features), features.single("tense"), features.single("conjugation")
    if form not in VERB_FORMS:
        if tense not in ("past", "present") and not persons:
            return word
        form = "past" if tense == "past" else "present"
    if word in MODALS and (pos == "aux" or not analyser.knows(word, "v")):
        return _PAST_MODALS.get(word, word) if form == "past" else word
    if word in CLITICS:
        return word
    lemma = _lemma(word, "v")
    if lemma != word and tense is None and form == "present" and lemma != "be":
        return word
    if form == "present" and (persons == ["3sg"] or (lemma == "be" and not persons)):
        form = "thirdSingular"
    if lemma == "be":
        return _be(form, persons)
    return paradigm(lemma, "v")["plain" if form == "present" else form][0]


def _be(form: str, persons: list[str]) -> str:
    rows = [(spellings.split()[0], own) for spellings, verb, name, own in PRIMARY_VERBS if (verb, name) == ("be", form)]
    for spelling, own in rows:
        if all(form_features("v", form, own).has("personNum", person) for person in persons):
            return spelling
    return rows[-1][0]


def in_case_of(model: str, form: str) -> str:
    """The folded `form`, with the letters that it shares with `model` written as they are there."""
    if form == fold(model):
        return model
    shared = len(list(takewhile(lambda pair: fold(pair[0]) == pair[1], zip(model, form, strict=False))))
    cased = model[:shared] + form[shared:]
    if model.isupper() and len(model) > 1 and shared < len(model):
        return cased.upper()
    return cased[:1].upper() + cased[1:] if model[:1].isupper() else cased


def _starts_with_vowel(word: str) -> bool:
    first = re.split(r"[-\s]", word.lstrip("\"'“‘([$£€¥"), maxsplit=1)[0]
    # Short capitals are spelt out (an FBI agent), unless they read as a word (a NASA probe).
    if first.isupper() and first[0].isalpha() and (len(first) <= 3 or not re.match(r".[AEIOU]|[AEIO]", first)):
        return first[0] in "AEFHILMNORSX"
    return _VOWEL_SOUND.match(first.lower().replace(",", "") + "-") is not None

"""From leaves to Hungarian words."""

import re
from collections.abc import Sequence

from bunkei.languages.base import Leaf
from bunkei.languages.hu import names, nouns, pronouns, sounds, verbs
from bunkei.languages.hu.verbs import PERSONS
from bunkei.model.features import Features

_VERBAL = ("tense", "mood", "definite", "potential", "participle", "prefix")
_ORDINAL = re.compile(r"(?<=[0-9])(st|nd|rd|th)$")
_ABSENT = (None, "none", "no")


def inflect(leaves: Sequence[Leaf]) -> list[str]:
    words = [leaf.text if leaf.fixed or not leaf.text.strip() else _inflected(leaf) for leaf in leaves]
    following = ""
    for at in reversed(range(len(leaves))):
        if _is_article(leaves[at]) and words[at] in ("a", "A") and names.starts_with_vowel(following):
            words[at] += "z"
        if any(map(str.isalnum, words[at])):
            following = words[at]
    return words


def with_quotation_marks(words: Sequence[str]) -> list[str]:
    """Double quotation marks become „ and ”, and a full stop is not repeated after an abbreviation."""
    result: list[str] = []
    opened = False
    for word in filter(None, words):
        if word in ('"', "“", "”", "„"):
            opened = not opened if word == '"' else word != "”"
            result.append("„" if opened else "”")
        elif word != "." or not result or not result[-1].endswith("."):
            result.append(word)
    return result


def _is_article(leaf: Leaf) -> bool:
    return not (leaf.fixed or leaf.carried) and leaf.features.single("pos") in (None, "det")


def _one_of(features: Features, name: str, values: Sequence[str] | dict[str, str]) -> str | None:
    value = features.single(name)
    return value if value is not None and value in values else None


def _inflected(leaf: Leaf) -> str:
    features = leaf.features
    before, space, word = leaf.text.strip().rpartition(" ")
    pos = features.single("pos")
    if not leaf.carried and (pos in ("v", "aux") or (pos is None and any(name in features.values for name in _VERBAL))):
        return before + space + _verb(word, features)
    if (word.lower() == "a" and not leaf.carried) or not any(letter.isalnum() or letter in "%$€£" for letter in word):
        return leaf.text
    return before + space + _nominal(word, features, leaf.carried)


def _nominal(word: str, features: Features, carried: bool) -> str:
    pos, lower = features.single("pos"), word.lower()
    case = _one_of(features, "case", nouns.CASES) or "nom"
    owner = _one_of(features, "owner", PERSONS)
    stem, harmony = _one_of(features, "stem", nouns.STEMS), _one_of(features, "harmony", sounds.HARMONIES)
    plural = {person[1:] for person in PERSONS if features.has("personNum", person)} == {"pl"}
    if carried and pos == "num":
        word = _ORDINAL.sub(".", word)
    if carried or names.is_foreign(word):
        # A carried word has the source's number, which its spelling already shows.
        return names.decline(word, plural and not carried and not word[-1].isdigit(), owner, case, stem, harmony)
    if pos == "prep":
        return _cased(word, pronouns.with_person(lower, owner)) if owner else word
    if pos != "n" and (form := _pronoun(lower, features, plural, owner, case)):
        return _cased(word, form)
    if pos in ("pron", "num", "det") and lower not in pronouns.COUNTED:
        plural = False
    if degree := _one_of(features, "degree", ("comparative", "superlative")):
        lower, stem = nouns.compared(lower, degree, stem, harmony, adverb=pos == "adv"), "low"
    if pos in ("adv", "conj", "particle", "punct"):
        plural = False
    form = nouns.decline(nouns.noun(lower, stem, harmony, pos), plural, owner, case)
    return word if form == word.lower() else _cased(word, sounds.without_triples(form))


def _pronoun(word: str, features: Features, plural: bool, owner: str | None, case: str) -> str | None:
    if word == "maga":
        return pronouns.reflexive(owner or _one_of(features, "personNum", PERSONS) or "3sg", case)
    # "mi" is both "we" and "what", which is in the third person.
    what = word == "mi" and features.single("personNum") in ("3sg", "3pl")
    if word in pronouns.PERSONAL and not what:
        return pronouns.personal(word, case)
    return None if owner else pronouns.other(word, plural and (what or word in pronouns.COUNTED), case)


def _verb(word: str, features: Features) -> str:
    form = _cased(word, sounds.without_triples(_verb_form(word.lower(), features)))
    prefix, place = features.single("prefix"), features.single("prefixPlace")
    if prefix is None or prefix in _ABSENT or place == "none" or not (prefix := prefix.strip('"')):
        return form
    return f"{form} {prefix}" if place == "after" else prefix + form


def _verb_form(lemma: str, features: Features) -> str:
    mood, tense = features.single("mood"), features.single("tense")
    if not sounds.syllables(lemma) or lemma == "volna":
        return lemma
    persons = [person for person in PERSONS if features.has("personNum", person)]
    person = "3sg" if "3sg" in persons or not persons else persons[0]
    if lemma in ("nincs", "sincs"):
        if tense != "past" and tense != "future" and mood in (None, "indicative") and person[0] == "3":
            return lemma + "enek" * (person == "3pl")
        return ("nem " if lemma == "nincs" else "sem ") + _verb_form("van", features)
    indicative = mood in (None, "indicative") and features.single("potential") != "yes"
    if lemma.endswith("van") and (tense == "future" or not indicative):
        lemma = lemma.removesuffix("van") + "lesz"
    verb = verbs.verb(lemma, _one_of(features, "stem", nouns.STEMS), _one_of(features, "harmony", sounds.HARMONIES))
    if features.single("potential") == "yes":
        verb = verbs.potential(verb)
    if kind := _one_of(features, "participle", verbs.PARTICIPLES):
        return verbs.participle(verb, kind)
    if mood == "infinitive":
        return verbs.infinitive(verb, _one_of(features, "owner", PERSONS))
    definite = _one_of(features, "definite", ("yes", "you")) or "no"
    if mood == "conditional" and tense == "past":
        return verbs.conjugate(verb, "past", person, definite) + " volna"
    form = mood if mood == "conditional" or mood == "imperative" else "past" if tense == "past" else "present"
    return verbs.conjugate(verb, form, person, definite)


def _cased(model: str, form: str) -> str:
    """The form, with the letters that it shares with `model` written as they are there."""
    shared = next((at for at, letter in enumerate(model) if letter.lower() != form[at : at + 1]), len(model))
    cased = model[:shared] + form[shared:]
    return cased[:1].upper() + cased[1:] if model[0].isupper() else cased

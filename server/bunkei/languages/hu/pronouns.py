"""Pronouns, and postpositions with a person."""

from bunkei.languages.hu import nouns, sounds
from bunkei.languages.hu.sounds import fit
from bunkei.languages.hu.verbs import PERSONS

PERSONAL = dict(zip(("én", "te", "ő", "mi", "ti", "ők"), PERSONS, strict=True))
COUNTED = frozenset(("ez", "az", "aki", "ami", "amely", "amelyik", "ki", "melyik", "maga", "ön", "ilyen", "olyan"))
"""The pronouns that have a plural."""

_ACCUSATIVES = dict(zip(PERSONS, ("engem", "téged", "őt", "minket", "titeket", "őket"), strict=True))
_REFLEXIVES = dict(zip(PERSONS, ("magam", "magad", "maga", "magunk", "magatok", "maguk"), strict=True))
_CASE_STEMS = {
    "dat": "neki",
    "ins": "vele",
    "cau": "érte",
    "ine": "benne",
    "ill": "bele",
    "ela": "belőle",
    "sup": "rajta",
    "sub": "rá",
    "del": "róla",
    "ade": "nála",
    "all": "hozzá",
    "abl": "tőle",
}
_BACK = frozenset(("az", "ugyanaz", "amaz"))
_FRONT = frozenset(("ez", "ugyanez", "emez", "mindez"))
_ACCUSATIVE = {"minden": "mindent", "mind": "mindet", "mindegyik": "mindegyiket", "olyan": "olyat", "ilyen": "ilyet"}


def personal(word: str, case: str) -> str:
    person = PERSONAL[word]
    if case == "acc":
        return _ACCUSATIVES[person]
    if case not in _CASE_STEMS:
        return nouns.with_case(word, sounds.harmony_of(word), case)
    third = _CASE_STEMS[case]
    if person == "3sg":
        return third
    return with_person({"neki": "nek", "bele": "belé"}.get(third, third.rstrip("ae")), person)


def with_person(postposition: str, person: str) -> str:
    """mellettem, alattad, elé, utánuk"""
    stem = "körülött" if postposition == "körül" else postposition
    harmony = sounds.harmony_of(stem)
    if sounds.ends_in_vowel(stem):
        endings = ("m", "d", "", "nk", "tOk", "jUk")
    elif stem == "nek":
        endings = ("em", "ed", "i", "ünk", "tek", "ik")
    else:
        endings = ("Am", "Ad", "A", "Unk", "AtOk", "Uk")
    return stem + fit(endings[PERSONS.index(person)], "back" if harmony == "back" else "front")


def reflexive(person: str, case: str) -> str:
    return nouns.with_case(_REFLEXIVES[person], "back", case)


def other(word: str, plural: bool, case: str) -> str | None:
    """A demonstrative, or a pronoun that is no regular noun; None for any other word."""
    if word in _BACK or word in _FRONT or word == "mindaz":
        harmony = "front" if word in _FRONT else "back"
        if plural:
            return nouns.with_case(word + fit("Ok", harmony), harmony, case)
        ending = fit(nouns.CASES[case], harmony)
        if case in ("nom", "acc", "cau"):
            return word + ending
        if case in ("ins", "tra", "sup", "ess"):
            return nouns.with_case(word, harmony, case)
        return word[:-1] + ("dd" if case == "ter" else ending[0]) + ending
    if word.endswith(("ki", "mi")) and word[:-2] in ("", "a", "vala", "bár", "akár", "sen", "sem", "minden"):
        return nouns.with_case(word + "k" * plural, "front", case)
    return _ACCUSATIVE.get(word) if case == "acc" and not plural else None

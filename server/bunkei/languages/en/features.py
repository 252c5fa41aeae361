"""The features of each kind of English form."""

from functools import cache

from bunkei.model.features import Features, bit

PERSONS = ("1sg", "2sg", "3sg", "1pl", "2pl", "3pl")
VERB_FORMS = ("plain", "present", "thirdSingular", "past", "pastParticiple", "presentParticiple")
"""In the order in which readings are offered: finite before participle, present before past."""
DEGREES = ("comparative", "superlative")
CONJUGATIONS = VERB_FORMS + DEGREES

_ANYONE = "|".join(PERSONS)
_FINITE = {
    "plain": ("present", "1sg|2sg|1pl|2pl|3pl"),
    "present": ("present", _ANYONE),
    "thirdSingular": ("present", "3sg"),
    "past": ("past", _ANYONE),
}
_NUMBERS = {"plain": "3sg", "plural": "3pl", "either": "3sg|3pl"}


@cache
def form_features(pos: str, form: str = "plain", persons: str = "") -> Features:
    """`form` is a conjugation, or for a noun `plain`, `plural` or `either`. `persons` replaces the usual ones."""
    values = {"pos": pos}
    if pos == "n":
        values["personNum"] = _NUMBERS[form]
    elif pos in ("v", "aux", "adj", "adv"):
        values["conjugation"] = form
        if pos in ("v", "aux") and form in _FINITE:
            values["tense"], values["personNum"] = _FINITE[form]
    if persons:
        values["personNum"] = persons
    return Features.named(**values)


@cache
def with_case(features: Features, case: str) -> Features:
    return features.updated({"letterCase": bit(case)})


def letter_case(spelling: str) -> str:
    if spelling == spelling.lower():
        return "lower"
    return "upper" if spelling.isupper() and sum(map(str.isupper, spelling)) > 1 else "capital"

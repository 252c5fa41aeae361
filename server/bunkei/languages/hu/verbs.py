"""Conjugation, for verbs in lower case. A lemma is the third person singular of the present."""

import re
from dataclasses import dataclass, replace

from bunkei.languages.hu import sounds
from bunkei.languages.hu.sounds import CONSONANT, VOWELS, fit
from bunkei.languages.hu.verb_classes import BACK, BARE_PAST, DROPPING, EPENTHETIC, FORMS, IRREGULAR, PREFIX

PERSONS = ("1sg", "2sg", "3sg", "1pl", "2pl", "3pl")
PARTICIPLES = ("present", "past", "future", "adverbial")

# For each person, with an indefinite object and then a definite one; last, "I … you".
_ENDINGS = {
    "past": "Am Ál - Unk AtOk Ak Am Ad A Uk ÁtOk Ák AlAk",
    "conditional": "nék nÁl nA nÁnk nÁtOk nÁnAk nÁm nÁd nÁ nÁnk nÁtOk nÁk nÁlAk",
    "imperative": "Ak - On Unk AtOk AnAk Am Ad A Uk ÁtOk Ák AlAk",
}
_INFINITIVES = dict(zip(PERSONS, ("nOm", "nOd", "niA", "nUnk", "nOtOk", "niUk"), strict=True))
_SIBILANT = re.compile(r"(s|sz|z)$")


@dataclass(frozen=True)
class Verb:
    lemma: str
    harmony: str
    bound: str
    """The stem before a vowel."""
    free: str
    """The stem before a consonant."""
    infinitive: str
    """The stem before -ni and -na, with any linking vowel."""
    past: str
    past_third: str
    imperative: str
    potential: str
    participle: str
    adverbial: str
    prefix: str = ""
    root: str = ""
    """The irregular verb that follows `prefix`."""

    @property
    def has_ik(self) -> bool:
        return self.lemma.endswith("ik") and sounds.syllables(self.lemma) > 1


def verb(lemma: str, stem: str | None = None, harmony: str | None = None) -> Verb:
    splits = [(lemma[:at], lemma[at:]) for at in range(len(lemma)) if PREFIX.fullmatch(lemma[:at])]
    if harmony is None:
        harmony = "back" if any(root in BACK for _, root in splits) else _harmony(splits[-1][1], lemma)
    for prefix, root in splits:
        if root in IRREGULAR and stem != "regular":
            own = "back" if root in BACK else sounds.harmony_of(root)
            a, b, c, d, e, f, g, h, i = (prefix + form for form in IRREGULAR[root].split())
            return Verb(lemma, own, a, b, c, d, e, f, g, h, i, prefix, root)
    if sounds.syllables(lemma) > 1 and re.search(r"[eo][kg]szik$|[aö]kszik$", lemma):
        # növekszik is növekedik outside the present.
        present = lemma[:-2]
        return replace(
            _regular(present[:-2] + fit("Odik", harmony), stem, harmony), lemma=lemma, bound=present, free=present
        )
    return _regular(lemma, stem, harmony)


def _harmony(root: str, lemma: str) -> str:
    word = root if sounds.syllables(root.removesuffix("ik").removesuffix("ít")) else lemma
    vowels = [letter for letter in word.removesuffix("ik") if letter in VOWELS] or ["e"]
    if vowels[-1] in "öőüű":
        return "rounded"
    # Only -ít, -int and -ik let an earlier vowel decide: tanít, but elad and átnéz.
    deciding = [vowel for vowel in vowels if vowel not in "ií"] if re.search(r"(ít|int|ig|iz)$", word) else vowels
    if word.endswith("ít"):
        deciding = [vowel for vowel in deciding if vowel != "é"]
    return "back" if deciding and deciding[-1] in "aáoóuú" else "front"


def _regular(lemma: str, stem: str | None, harmony: str) -> Verb:
    has_ik = lemma.endswith("ik") and sounds.syllables(lemma) > 1
    bound = free = lemma[:-2] if has_ik else lemma
    if stem == "drop" or (stem is None and not has_ik and DROPPING.search(lemma)):
        bound = sounds.without_last_vowel(free)
    elif has_ik and stem is None and EPENTHETIC.search(bound):
        free = bound[:-1] + fit("O", harmony) + bound[-1]
    heavy = _is_heavy(free)
    linked = bound + fit("Ott", harmony)
    if sounds.ends_in_vowel(free):
        past = third = free + "tt"
    elif re.search(f"[{VOWELS}](j|l|ly|n|ny|r)$|(áll|varr|forr)$", free) or (not has_ik and BARE_PAST.search(free)):
        past = free + "t"
        third = linked if has_ik and bound != free else past
    elif re.search(r"(mond|küld|kezd|hord|küzd)$", free):
        past, third = free + "t", linked
    elif heavy or (free.endswith("t") and _keeps_vowel_in_past(free)):
        past = third = linked
    else:
        past, third = free + "t", linked
    infinitive = free + fit("A", harmony) if heavy else free
    if has_ik and bound != free and free.endswith(("l", "r")):
        past, infinitive = linked, bound + fit("A", harmony)
    potential, participle = free + fit("hAt", harmony), bound + fit("Ó", harmony)
    return Verb(lemma, harmony, bound, free, infinitive, past, third, _imperative(free), potential, participle, free)


def _is_heavy(stem: str) -> bool:
    """Whether endings that begin with a consonant need a linking vowel: mondani, tanítani."""
    if stem.endswith(("áll", "varr", "forr")):
        return False
    return sounds.ends_in_cluster(stem) or stem.endswith(("ít", "fűt", "hűt", "műt", "szít", "bocsát", "tát", "vét"))


def _keeps_vowel_in_past(stem: str) -> bool:
    """Roots of one syllable in -t, but for lát: futottam, but mutattam."""
    roots = (stem[at:] for at in range(len(stem)) if PREFIX.fullmatch(stem[:at]))
    return any(re.fullmatch(r"(f|j|ny)[ui]t|(s|)üt|köt|vet|hat", root) for root in roots) or stem.endswith("alkot")


def _imperative(stem: str) -> str:
    if stem.endswith("szt"):
        return stem[:-3] + "ssz"
    if stem.endswith("st"):
        return stem[:-1] + "s"
    if re.search(r"([aeiouöü]t|lát|bocsát)$", stem):
        return stem[:-1] + "ss"
    if stem.endswith("t"):
        return stem + "s"
    return _with_j(stem)


def _with_j(stem: str) -> str:
    return sounds.doubled(stem) if _SIBILANT.search(stem) else stem + "j"


def _attach(stem: str, ending: str, harmony: str) -> str:
    """An ending's own unrounded vowel makes those after it unrounded: ültetek, ülnétek."""
    if harmony == "rounded" and re.search("[AÁé].*O", ending):
        harmony = "front"
    return stem + fit(ending.strip("-"), harmony)


def potential(verb_: Verb) -> Verb:
    return _regular(verb_.potential, "regular", "back" if verb_.harmony == "back" else "front")


def infinitive(verb: Verb, person: str | None) -> str:
    harmony = verb.harmony
    if harmony == "rounded" and verb.infinitive.endswith("e"):
        harmony = "front"
    return verb.infinitive + fit(_INFINITIVES[person] if person else "ni", harmony)


def participle(verb: Verb, kind: str) -> str:
    if kind == "future":
        return verb.participle[:-1] + fit("AndÓ", verb.harmony)
    if kind == "adverbial":
        return verb.adverbial + fit("vA", "front" if verb.root == "van" else verb.harmony)
    return verb.participle if kind == "present" else verb.past_third


def conjugate(verb: Verb, form: str, person: str, definite: str) -> str:
    """`form` is `present`, `past`, `conditional` or `imperative`; `definite` is `yes`, `no` or `you`."""
    if verb.root in ("van", "lesz") or (definite == "you" and person != "1sg"):
        definite = "no"
    if listed := FORMS.get(verb.root, {}).get(f"{form} {person}{' d' * (definite != 'no')}"):
        return verb.prefix + listed
    cell = 12 if definite == "you" else PERSONS.index(person) + 6 * (definite == "yes")
    if form == "present":
        return _present(verb, cell)
    ending, harmony = _ENDINGS[form].split()[cell], verb.harmony
    if form == "past":
        return verb.past_third if ending == "-" else _attach(verb.past, ending, harmony)
    if form == "conditional":
        return _attach(verb.infinitive, ending, harmony)
    if cell == 7:
        return _short_imperative(verb)
    return _attach(verb.imperative, ending, harmony)


def _short_imperative(verb: Verb) -> str:
    """várd, nézd, tanítsd, mutasd"""
    stem = verb.imperative
    if sounds.ends_in_vowel(verb.free):
        return verb.free + "dd"
    if stem.endswith("j"):
        return stem[:-1] + "d"
    if verb.free.endswith(("ss", "zz")):
        return stem + "d"
    return re.sub(r"s(sz?)$|z(z)$|d(dz)$", lambda long: long[0][1:], stem) + "d"


def _present(verb: Verb, cell: int) -> str:
    bound, free, harmony = verb.bound, verb.free, verb.harmony
    back = harmony == "back"
    link = "A" if re.search(f"{CONSONANT}$", free) and _is_heavy(free) else ""
    j_stem = _with_j(free)
    stem, ending = (
        (bound, "Om" if verb.has_ik and not _takes_k(verb) else "Ok"),
        (bound, "Ol") if _SIBILANT.search(free) else (free, link + "sz"),
        (verb.lemma, ""),
        (bound, "Unk"),
        (free, "OtOk" if link else "tOk"),
        (free, link + "nAk"),
        (bound, "Om"),
        (bound, "Od"),
        (j_stem, "a") if back else (bound, "i"),
        (j_stem, "Uk"),
        (j_stem, "átok") if back else (bound, "itek"),
        (j_stem, "ák") if back else (bound, "ik"),
        (free, link + "lAk"),
    )[cell]
    return _attach(stem, ending, harmony)


def _takes_k(verb: Verb) -> bool:
    """Verbs in -ik whose first person is like any other verb's: tűnök, but lakom."""
    return (
        re.search(r"(tűn|szűn|múl|vál|kop|hull|foly|nyíl|tör|jelen|búj|hazud|tel|ill|szök|bom?l|oml)$", verb.bound)
        is not None
    )

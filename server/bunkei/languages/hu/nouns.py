"""Number, possessive endings, case and degree, for nouns and adjectives in lower case."""

import re
from dataclasses import dataclass

from bunkei.languages.hu import sounds
from bunkei.languages.hu.noun_classes import (
    BARE_ADJECTIVES,
    CLASSES,
    COMPARATIVES,
    NOUNS_IN_DISGUISE,
    OWNED,
    POSSESSED,
    POSSESSIVE,
    SPECIAL,
    SPECIAL_ENDS,
)
from bunkei.languages.hu.sounds import VOWELS, ends_in_vowel, fit, lengthened

CASES = {
    "nom": "",
    "acc": "t",
    "dat": "nAk",
    "ins": "vAl",
    "cau": "ért",
    "tra": "vÁ",
    "ter": "ig",
    "for": "ként",
    "ine": "bAn",
    "ill": "bA",
    "ela": "bÓl",
    "sup": "n",
    "sub": "rA",
    "del": "rÓl",
    "ade": "nÁl",
    "all": "hOz",
    "abl": "tÓl",
    "tem": "kor",
    "ess": "Ul",
}
STEMS = ("regular", "low", "short", "drop", "v", "j", "noJ")

_OWNERS_OF_MANY = {"1sg": "im", "2sg": "id", "3sg": "i", "1pl": "ink", "2pl": "itOk", "3pl": "ik"}
_BARE_ACCUSATIVE = re.compile(f"[{VOWELS}](j|l|ly|n|ny|r|s|sz|z|zs|ss|ssz|zz|ll|nn|nny|jj)$|n(s|z|sz)$")
# These keep an adjective's low vowel when they serve as nouns: az amerikaiak, a nagyobbak.
_ALWAYS_ADJECTIVAL = re.compile(
    r"(bb|[bd]ik|..ott|[eé]kony|[eé]keny|..[aáeé]i|.{4}[^aáeéoóöőuúüű]i)$"
    r"|..([aá][lr]is|almas|elmes|ságos|séges|[lr]agos|[lr]eges|[aá]tos|ásos|éses|ányos|ényes|ciós|.iás|[aá]lt)$"
    r"|...(szerű|szintű|értelmű|értékű|jellegű|méretű|színű|szívű|képű|szemű|alapú|alakú|fokú|korú|hajú|lábú|atú|ságú)$"
)
_USUALLY_ADJECTIVAL = re.compile(
    r"(?=...).*([iúű]|[eoöőű]s|[aáeéiíoóuú].+[aáeéiíoóuú].+as|[lgr]mas|...iás|..[^h]ús|[aá][lr]is|ikus|[áe]ns|[ií]v|bil|[oeö]tt|[aáeéoöuü][ld]t)$"
    r"|ciós$"
)
# An adjective in -i is made from a word, and no word ends as these would without it.
_NOT_DERIVED = re.compile(r"([bdfgkpsz]l|[skc]n|^.[aeiouö]c|ncs|dzs|^.[aou]nd)i$")
_ALREADY_OWNED = re.compile(r"..([aeáéóő]i(m|d|nk|tok|k)|[uü]nk|[oö]t[oö]k|[uü]k|od|(ság|ás|at)om)$")
_POSSESSED = re.compile(
    f"(|nagy|déd|édes|mostoha|kereszt|kis|szabad|munka|ebéd|határ|ház|eső|bejárati|élet|vas)({'|'.join(POSSESSED)})"
)


@dataclass(frozen=True)
class Noun:
    word: str
    harmony: str
    linked: str
    """The stem with the vowel that links -k and -m to it: `háza`, `bokro`, `almá`."""
    accusative: str
    superessive: str
    possessed: str
    owned: str = ""
    """The stem before a possessive ending, if it is not `linked`."""


def noun(word: str, stem: str | None = None, harmony: str | None = None, pos: str | None = "n") -> Noun:
    """The principal forms of a word. `stem` and `harmony` take the place of the lists and the rules."""
    wanted_j = {"j": True, "noJ": False}.get(stem or "")
    kind = None if wanted_j is not None else stem
    if kind in (None, "v") and (end := SPECIAL_ENDS.kind(word)) in SPECIAL and end:
        linked, accusative, superessive, possessed = (word.removesuffix(end) + form for form in SPECIAL[end].split())
        owned = word.removesuffix(end) + OWNED[end] if end in OWNED else ""
        return Noun(word, harmony or sounds.harmony_of(end), linked, accusative, superessive, possessed, owned)
    harmony = harmony or sounds.harmony_of(word)
    kind = kind or CLASSES.kind(word) or _likely_class(word, pos)
    if ends_in_vowel(word) and kind != "v":
        return _vowel_noun(word, harmony, kind == "low", listed=stem is None)
    bound = word
    if kind == "drop":
        bound = sounds.without_last_vowel(word)
    elif kind in ("short", "v"):
        bound = sounds.shortened(word) + "v" * (kind == "v")
    low = kind in ("low", "short", "v") or (word.endswith("alom") and sounds.syllables(word) > 2)
    linked = bound + fit("A" if low else "O", harmony)
    bare = kind == "regular" and _BARE_ACCUSATIVE.search(word)
    if wanted_j is None:
        wanted_j = _takes_j(word, harmony, kind)
    return Noun(
        word,
        harmony,
        linked,
        accusative=(word if bare else linked) + "t",
        superessive=(word if kind == "short" else bound) + fit("On", harmony),
        possessed=_irregular_possessed(word) or (word + "j" if wanted_j else bound) + fit("A", harmony),
    )


def _vowel_noun(word: str, harmony: str, low: bool, listed: bool) -> Noun:
    stem = lengthened(word)
    linked = stem + fit("A", harmony) if low and word[-1] in "iúű" else stem
    possessed = (listed and _irregular_possessed(word)) or stem + fit("jA", harmony)
    return Noun(word, harmony, linked, stem + "t", stem + "n", possessed)


def _irregular_possessed(word: str) -> str | None:
    found = _POSSESSED.fullmatch(word)
    return found[1] + POSSESSED[found[2]] if found else None


def _likely_class(word: str, pos: str | None) -> str:
    # A back vowel before -elem shows a compound of elem, and not the suffix of félelem.
    if re.search(r".alom$|[eéiíöőüű][^aáoóuú]*elem$", word):
        return "drop"
    if word.endswith(("talan", "telen", "atlan", "etlen", "kicsi")):
        return "regular"
    if pos == "adj" or _ALREADY_OWNED.search(word):
        return "low"
    if NOUNS_IN_DISGUISE.kind(word) or _NOT_DERIVED.search(word):
        return "regular"
    guessed = pos is None and (_USUALLY_ADJECTIVAL.search(word) or BARE_ADJECTIVES.kind(word))
    return "low" if guessed or _ALWAYS_ADJECTIVAL.search(word) else "regular"


def _takes_j(word: str, harmony: str, kind: str) -> bool:
    if listed := POSSESSIVE.kind(word):
        return listed == "j"
    if kind != "regular" or re.search(r"([szcjh]|y|s[áé]g|[ae]t|[éá]k|..[nl]ok|[lrmnv])$", word):
        return False
    return harmony == "back" or sounds.ends_in_cluster(word) or word.endswith("d")


def decline(noun: Noun, plural: bool, owner: str | None, case: str) -> str:
    word, harmony = noun.word, noun.harmony
    if owner:
        word = _owned(noun, plural, owner)
    elif plural:
        word = noun.linked + "k"
    elif case in ("acc", "sup"):
        return noun.accusative if case == "acc" else noun.superessive
    if word != noun.word and harmony != "back":
        harmony = "rounded" if re.search(f"[öőüű][^{VOWELS}]*$", word) else "front"
    return with_case(word, harmony, case)


def _owned(noun: Noun, plural: bool, owner: str) -> str:
    word, harmony, possessed = noun.word, noun.harmony, noun.possessed
    open_stem = ends_in_vowel(word) and noun.linked.startswith(lengthened(word))
    linked = lengthened(word) if open_stem and not word.endswith("mű") else noun.linked
    linked = noun.owned or linked
    open_stem = linked[-1] in "áé" or linked == lengthened(word)
    if word.endswith("fiú"):
        linked, open_stem = possessed, False
    if plural:
        if word.endswith("szülő"):
            base = word[:-1] + "e"
        elif owner[0] == "3" and not ends_in_vowel(word) and noun.owned:
            base = possessed
        elif open_stem and not word.endswith("i"):
            base = linked
        else:
            base = word + "a" if word.endswith("barát") else possessed
        return base + fit(_OWNERS_OF_MANY[owner], "front" if base[-1] in "eé" and harmony != "back" else harmony)
    after_link = "front" if linked[-1] == "e" or (linked[-1] == "é" and harmony == "rounded") else harmony
    return {
        "1sg": linked + "m",
        "2sg": linked + "d",
        "3sg": possessed,
        "1pl": linked + "nk" if open_stem else linked[:-1] + fit("Unk", harmony),
        "2pl": linked + fit("tOk", after_link),
        "3pl": possessed[:-1] + fit("Uk", harmony),
    }[owner]


def with_case(word: str, harmony: str, case: str) -> str:
    """A case ending on a form that has no stem of its own, such as a plural."""
    ending = CASES[case]
    if case in ("nom", "for", "tem"):
        return word + ending
    if ends_in_vowel(word):
        return lengthened(word) + fit(ending, harmony)
    if ending[0] == "v":
        return sounds.doubled(word) + fit(ending[1:], harmony)
    return word + fit({"acc": "At", "sup": "On"}.get(case, ending), harmony)


def compared(word: str, degree: str, stem: str | None, harmony: str | None, adverb: bool) -> str:
    if word in COMPARATIVES:
        comparative = COMPARATIVES[word]
    elif re.search(r"bb([ae]n)?$", word):
        comparative = word
    elif adverb and (manner := re.fullmatch(r"(.{3,})([ae]n|[uü]l)", word)):
        comparative = compared(manner[1], "comparative", stem, harmony, False) + manner[2]
    elif adverb and re.search(r"[áéóőúű]n$", word):
        comparative = word[:-1] + fit("bbAn", harmony or sounds.harmony_of(word))
    elif ends_in_vowel(word):
        comparative = lengthened(word) + "bb"
    else:
        forms = noun(word, stem, harmony, "adj")
        comparative = forms.linked[:-1] + fit("Abb", forms.harmony)
    return "leg" + comparative if degree == "superlative" and not comparative.startswith("leg") else comparative

"""The forms of one word of a known class."""

from __future__ import annotations

from typing import NamedTuple

from bunkei.languages.ja.features import VERB_CLASSES


class Word(NamedTuple):
    """A word, or a chain so far, in dictionary form. Words of the classes `na` and `no` include their だ."""

    text: str
    kind: str
    """A value of `inflectionClass`."""
    affirmative: Word | None = None
    """If the word ends in a negating ない, what that negates: ません is built on it."""

    @property
    def is_verb(self) -> bool:
        return self.kind in VERB_CLASSES

    @property
    def is_nominal(self) -> bool:
        return self.kind in ("na", "no")

    @property
    def is_negated_verb(self) -> bool:
        return self.affirmative is not None and self.affirmative.is_verb and self.affirmative.kind != "aru"


_VERB_FORMS = ("negative", "irrealis", "stem", "te", "conditional", "volitional", "imperative", "potential")
# Each final kana of a godan verb: its a, i, e and o rows, and its te-form.
GODAN = {
    "う": ("わいえお", "って"),
    "く": ("かきけこ", "いて"),
    "ぐ": ("がぎげご", "いで"),
    "す": ("さしせそ", "して"),
    "つ": ("たちてと", "って"),
    "ぬ": ("なにねの", "んで"),
    "ぶ": ("ばびべぼ", "んで"),
    "む": ("まみめも", "んで"),
    "る": ("らりれろ", "って"),
}
# The ending that each other class drops, and what it adds, in the order of _VERB_FORMS.
_ENDINGS = {
    "ichidan": ("る", ("", "", "", "て", "れば", "よう", "ろ", "られる")),
    "kureru": ("る", ("", "", "", "て", "れば", "よう", "", "られる")),
    "kuru": ("くる", ("こ", "こ", "き", "きて", "くれば", "こよう", "こい", "こられる")),
    "suru": ("する", ("し", "せ", "し", "して", "すれば", "しよう", "しろ", "できる")),
    "aisuru": ("する", ("さ", "さ", "し", "して", "すれば", "そう", "せ", "せる")),
    "sassuru": ("する", ("し", "せ", "し", "して", "すれば", "しよう", "しろ", "せられる")),
    "zuru": ("ずる", ("じ", "ぜ", "じ", "じて", "ずれば", "じよう", "じろ", "じられる")),
}
_KURU_IN_KANJI = ("る", ("", "", "", "て", "れば", "よう", "い", "られる"))
_I_ENDINGS = {"te": "くて", "past": "かった", "conditional": "ければ", "root": "", "volitional": "かろう"}
_COPULA_ENDINGS = {
    "te": "で",
    "past": "だった",
    "conditional": "ならば",
    "volitional": "であろう",
    "imperative": "であれ",
    "negative": "で",
    "adverbial": "に",
    "nominal": "な",
    "plain": "だ",
}


def fits(text: str, kind: str) -> bool:
    """Whether the spelling has the ending of this class."""
    if kind in _ENDINGS:
        return text.endswith(_ENDINGS[kind][0]) or (kind == "kuru" and text.endswith("る"))
    if kind in VERB_CLASSES:
        return text[-1:] in GODAN
    return text.endswith("い") if kind in ("i", "ii") else True


def form(word: Word, name: str) -> str:
    """One of `_VERB_FORMS`, or past, plain, bare (without だ), attributive, nominal, adverbial or root."""
    if word.is_verb:
        return _verb_form(word, name)
    if word.is_nominal:
        return _nominal_form(word, name)
    return word.text if word.kind == "none" else _adjective_form(word, name)


def _verb_form(word: Word, name: str) -> str:
    text, kind = word.text, word.kind
    if name == "past":
        te = _verb_form(word, "te")
        return te[:-1] + ("だ" if te[-1] == "で" else "た")
    name = {"root": "stem", "adverbial": "te"}.get(name, name)
    if name not in _VERB_FORMS:
        return text
    if kind in _ENDINGS:
        dropped, endings = _KURU_IN_KANJI if kind == "kuru" and not text.endswith("くる") else _ENDINGS[kind]
        return text.removesuffix(dropped) + endings[_VERB_FORMS.index(name)]
    if kind == "aru" and name == "negative":
        return text[:-2]
    if kind == "kudasaru" and name == "imperative":
        return text[:-1] + "い"
    if kind == "iku" and name == "te":
        return (text[:-2] + "い" if text.endswith("ゆく") else text[:-1]) + "って"
    if kind == "tou" and name == "te":
        return text + "て"
    (a, i, e, o), te = tuple(GODAN[text[-1]][0]), GODAN[text[-1]][1]
    return text[:-1] + (a, a, i, te, e + "ば", o + "う", e, e + "る")[_VERB_FORMS.index(name)]


def _adjective_form(word: Word, name: str) -> str:
    text = word.text
    if name in ("plain", "bare", "attributive", "nominal"):
        return text
    root = text[:-2] + "よ" if word.kind == "ii" and text.endswith("いい") else text[:-1]
    if name == "conditional" and root.endswith("ではな"):
        root = root[:-2] + "な"
    return root + _I_ENDINGS.get(name, "く")


def _nominal_form(word: Word, name: str) -> str:
    root = word.text[:-1]
    if name == "attributive":
        return root + ("" if root.endswith("同じ") else "な" if word.kind == "na" else "の")
    return root + _COPULA_ENDINGS.get(name, "")


def as_verb(word: Word) -> Word:
    """An adjective made fit for what only follows verbs: 静かである(べきだ), 高くあり(たい), 行かないでい(なさい)."""
    if word.is_verb or word.kind == "none":
        return word
    if word.is_negated_verb:
        return Word(word.text + "でいる", "ichidan")
    return Word(form(word, "negative") + "ある", "aru")


def as_copula(word: Word) -> Word:
    """である is a verb, but its negative and polite forms are those of だ."""
    return Word(word.text[:-3] + "だ", "no") if word.kind == "aru" and word.text.endswith("である") else word


def negated(word: Word) -> Word:
    word = as_copula(word)
    if word.kind == "none":
        return word
    return Word(form(word, "negative") + ("はない" if word.is_nominal else "ない"), "i", word)


def masu_stem(word: Word) -> str:
    return form(word, "imperative" if word.kind == "kudasaru" else "stem")


def voice_stem(word: Word, ending: str) -> tuple[str, str]:
    """The stem before れる or せる (or what is built on them), and the spelling which that ending takes after it."""
    long = ("ら" if ending.startswith("れ") else "さ") + ending
    if word.kind == "none":
        return word.text, ending
    if not word.is_verb:
        return form(word, "adverbial") + "さ", ending
    if word.kind in ("suru", "sassuru"):
        return word.text[:-2] + "さ", ending
    if word.kind in ("ichidan", "kureru", "kuru", "zuru"):
        return form(word, "negative"), long
    return form(word, "irrealis"), ending


def polite(word: Word, past: bool, with_desu: bool = False) -> str:
    """The ます or です form. `with_desu` asks for 書かないです rather than 書きません."""
    word = as_copula(word)
    base = word.affirmative
    if word.kind == "none":
        return word.text
    if base is not None and (base.is_verb or base.is_nominal) and not with_desu:
        stem = masu_stem(base) if base.is_verb else form(base, "negative") + "はあり"
        return stem + ("ませんでした" if past else "ません")
    if word.is_verb:
        return masu_stem(word) + ("ました" if past else "ます")
    if word.is_nominal:
        return form(word, "bare") + ("でした" if past else "です")
    return form(word, "past" if past else "plain") + "です"

"""Hungarian, as a target language. docs/hungarian.md is its manual."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from bunkei.languages.base import PARTS_OF_SPEECH, Language, Leaf
from bunkei.languages.hu import nouns, sounds, synthesis, verbs
from bunkei.model.table import STRING

__all__ = ["Hungarian"]


class Hungarian(Language):
    synthesiser_features: ClassVar[Mapping[str, tuple[str, ...]]] = {
        "pos": PARTS_OF_SPEECH,
        "personNum": verbs.PERSONS,
        "case": tuple(nouns.CASES),
        "owner": verbs.PERSONS,
        "degree": ("comparative", "superlative"),
        "tense": ("present", "past", "future"),
        "mood": ("indicative", "conditional", "imperative", "infinitive"),
        "definite": ("yes", "no", "you"),
        "potential": ("yes", "no"),
        "participle": verbs.PARTICIPLES,
        "prefix": (STRING,),
        "prefixPlace": ("joined", "after", "none"),
        "stem": nouns.STEMS,
        "harmony": sounds.HARMONIES,
    }
    feature_notes: ClassVar[Mapping[str, str]] = {
        "personNum": "A noun's number, or a verb's subject.",
        "case": "The case ending: `acc` is házat, `ins` is házzal, `ine` is házban.",
        "owner": "The possessive ending (házam), or the person of a postposition or infinitive (mellettem, mennem).",
        "degree": "nagyobb or legnagyobb.",
        "tense": "`future` changes only van, to lesz; other verbs need fog and an infinitive.",
        "mood": "vár, várna, várjon or várni.",
        "definite": "The verb's object: `no` is látok, `yes` is látom, `you` is látlak.",
        "potential": "`yes` adds -hat or -het.",
        "participle": "író, írt, írandó or írva.",
        "prefix": "The verb's prefix, such as meg or haza.",
        "prefixPlace": "Where `prefix` goes: hazamegy, megy haza, or nowhere.",
        "stem": "The stem class, for a word that the built-in lists lack.",
        "harmony": "The vowels of the endings, where spelling doesn't tell: -hoz, -hez or -höz.",
    }

    def inflect(self, leaves: Sequence[Leaf]) -> list[str]:
        return synthesis.inflect(leaves)

    def join(self, words: Sequence[str], sentence: bool) -> str:
        text = super().join(synthesis.with_quotation_marks(words), sentence=False)
        at = len(text) - len(text.lstrip("„(["))
        return text[:at] + text[at : at + 1].upper() + text[at + 1 :] if sentence else text

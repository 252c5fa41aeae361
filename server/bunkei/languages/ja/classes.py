"""Which conjugation class a word in dictionary form belongs to."""

from functools import lru_cache

from bunkei.languages.ja.conjugation import GODAN, Word, fits, form
from bunkei.languages.ja.dictionary import Morpheme, entries, segment

_I_ROW = frozenset("いきぎしじちぢにひびぴみり")
_E_ROW = frozenset("えけげせぜてでねへべぺめれ")
_IKU = ("行く", "逝く", "往く", "ていく", "でいく", "てゆく", "でゆく")
_TOU = ("問う", "請う", "乞う", "恋う")
_KUDASARU = (
    "いらっしゃる",
    "おっしゃる",
    "仰る",
    "仰有る",
    "くださる",
    "下さる",
    "なさる",
    "為さる",
    "ござる",
    "御座る",
)
# The dictionary has one class for 愛する (愛さない) and 察する (察しない).
_LIKE_AISURU = frozenset("愛訳略属託適害解介課科辞熟博服復供資付要")
# Spellings of two verbs of different classes: the commoner one. Any other in -eru is taken for ichidan.
_HOMOGRAPHS = {
    **dict.fromkeys(("いる", "居る", "きる", "にる", "おきる", "いきる", "過ぎる"), "ichidan"),
    **dict.fromkeys(("かえる", "ふりかえる", "へる", "ける", "ひねる", "すべる", "あせる", "しゃべる"), "godan"),
    "割る": "godan",
    **dict.fromkeys(("くる", "来る"), "kuru"),
    **dict.fromkeys(("ある", "有る", "在る"), "aru"),
    **dict.fromkeys(("くれる", "呉れる"), "kureru"),
}
_COPULAS = ("だ", "です")


@lru_cache(maxsize=16384)
def classify(text: str, pos: str | None, given: str | None = None) -> Word:
    """The word with its class, which is `none` if it can't inflect. A `given` class counts if the spelling allows."""
    if given in ("na", "no"):
        return Word(_nominal_root(text) + "だ", given)
    if given is not None and fits(text, given):
        return Word(text, given)
    if text.endswith(_COPULAS) and (pos in ("adj", "aux") or not _is_verb_form(text)):
        return Word(_nominal_root(text) + "だ", "na" if pos == "adj" else "no")
    if text.endswith("い") and (adjective := _i_adjective(text, guess=pos == "adj")):
        return adjective
    if text[-1:] in GODAN and (pos == "v" or _ends_in_verb(text)):
        return Word(text, _verb_class(text))
    if pos == "adj":
        return _other_adjective(text)
    if pos is None and (last := _last(text)) and last.subclass == "形容動詞語幹":
        return Word(text + "だ", "na")
    return Word(text, "none")


def last_word_start(text: str) -> int:
    """Where the verb of a phrase starts: after the を of 写真を撮る."""
    start = position = 0
    for morpheme in segment(text)[:-1]:
        position = text.index(morpheme.surface, position) + len(morpheme.surface)
        if morpheme.pos == "助詞":
            start = position
    return start


@lru_cache(maxsize=4096)
def without_aspect(text: str) -> str:
    """住む for 住んでいる. Anything that is not a verb and ている stays as it is."""
    words = segment(text) if text.endswith(("ている", "でいる")) else []
    if len(words) < 3 or words[-3].pos != "動詞":
        return text
    start = text[:-3].removesuffix(words[-3].surface)
    for verb in (words[-3], *entries(words[-3].surface)):
        if verb.pos == "動詞" and form(classify(start + verb.lemma, "v"), "te") == text[:-2]:
            return start + verb.lemma
    return text


def _last(text: str) -> Morpheme | None:
    found = segment(text)
    return found[-1] if found else None


def _nominal_root(text: str) -> str:
    return text[:-2] if text.endswith("です") else text.removesuffix("だ")


def _is_verb_form(text: str) -> bool:
    """読んだ ends in だ, but not in the copula."""
    last = _last(text) if text not in _COPULAS else None
    return last is not None and (last.conjugation == "特殊・タ" or last.pos == "動詞")


def _ends_in_verb(text: str) -> bool:
    last = _last(text)
    if text.endswith(("する", "である")):
        return True
    return last is not None and last.pos == "動詞" and last.form == "基本形" and not text.endswith("ふつう")


def _verb_class(text: str) -> str:
    if text.endswith("ます") and (last := _last(text)) and last.conjugation == "特殊・マス":
        return "none"
    if text.endswith(_IKU) or (text.endswith(("いく", "ゆく")) and _verb_of(text) in ("いく", "ゆく")):
        return "iku"
    if text.endswith(_TOU):
        return "tou"
    if text.endswith(_KUDASARU):
        return "kudasaru"
    if not text.endswith("る"):
        return "godan"
    if text.endswith("する"):
        return _suru_class(text)
    if text.endswith(("である", "てある", "がある")):
        return "aru"
    if text.endswith(("てくる", "でくる", "て来る", "で来る")):
        return "kuru"
    return _ru_class(_verb_of(text), text)


def _verb_of(text: str) -> str:
    """The last word of a phrase; all of the text if it is one verb, known or not."""
    words = segment(text)
    if _verb_entries(text) or len(words) < 2 or words[-1].pos != "動詞":
        return text
    verb = words[-1].surface
    # An unknown verb falls apart into a noun and kana, which may happen to spell another verb.
    is_ending = words[-2].pos in ("名詞", "接頭詞") and len(verb) == 2 and verb[0] in _I_ROW | _E_ROW
    return text if is_ending and verb.endswith("る") else verb


def _verb_entries(spelling: str) -> list[str]:
    return [entry.conjugation for entry in entries(spelling) if entry.pos == "動詞" and entry.form == "基本形"]


def _suru_class(text: str) -> str:
    verb = text[last_word_start(text) :]
    found = _verb_entries(verb)
    if verb == "する" or not found:
        return "suru"
    if found[0].startswith("五段"):
        return "godan"
    if len(verb) == 3 and "サ変・−スル" in found:
        return "aisuru" if verb[0] in _LIKE_AISURU else "sassuru"
    return "suru"


def _ru_class(verb: str, text: str) -> str:
    if verb in _HOMOGRAPHS:
        return _HOMOGRAPHS[verb]
    found = _verb_entries(verb)
    before = text[-2:-1]
    if not found:
        # Coinages such as ググる and 事故る are godan.
        return "ichidan" if before in _I_ROW or before in _E_ROW else "godan"
    if before in _E_ROW and "一段" in found:
        return "ichidan"
    if found[0].startswith("カ変"):
        return "kuru"
    if found[0].endswith("ズル") and text.endswith("ずる"):
        return "zuru"
    return "ichidan" if found[0].startswith("一段") else "godan"


def _i_adjective(text: str, guess: bool) -> Word | None:
    whole = entries(text)
    words = segment(text)
    last = words[-1]
    candidates = whole or entries(last.surface)
    is_adjective = any(entry.pos in ("形容詞", "助動詞") and entry.form == "基本形" for entry in (*candidates, last))
    if text.endswith(("嫌い", "ぎらい", "みたい")) or any(entry.subclass == "形容動詞語幹" for entry in candidates):
        return None
    if last.surface in ("ない", "無い") and not (whole and len(text) > 2 and whole[0].pos == "形容詞"):
        return Word(text, "i", _negated_by(text, words))
    if text.endswith("いい") and not text.endswith(("かわいい", "可愛いい", "カワいい")):
        return Word(text, "ii")
    # What the dictionary knows only as something else (いっぱい, 間違い) is no i-adjective; a coinage (エモい) is.
    if is_adjective or (guess and not whole and (len(last.surface) == 1 or last.pos != "名詞" or not last.known)):
        return Word(text, "i")
    return None


def _negated_by(text: str, words: list[Morpheme]) -> Word | None:
    """The affirmative of a phrase that ends in the word ない."""
    rest = text[:-2]
    before = words[-2] if len(words) > 1 else None
    if before is not None and before.pos == "動詞" and before.form.startswith("未然"):
        verb = rest.removesuffix(before.surface) + before.lemma
        return Word(verb, _verb_class(verb)) if verb[-1] in GODAN else None
    return None if before is not None and before.pos == "形容詞" else Word(rest + "ある", "aru")


def _other_adjective(text: str) -> Word:
    last = _last(text) if text.endswith(("な", "の", "た")) else None
    if last is not None and last.conjugation == "特殊・タ":
        return Word(text, "none")
    if last is not None and last.pos == "連体詞" and text.endswith("な"):
        plain = text[:-1] + "い"
        if any(entry.pos == "形容詞" for entry in entries(plain)):
            return Word(plain, "i")
    if last is not None and last.pos != "名詞" and text[-1] != "た":
        return Word(text[:-1] + "だ", "na" if text[-1] == "な" else "no")
    return Word(text + "だ", "na")

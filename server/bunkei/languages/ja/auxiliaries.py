"""What each auxiliary needs of the word before it, and how the two are put together."""

from functools import lru_cache
from typing import NamedTuple

from bunkei.languages.ja.classes import classify
from bunkei.languages.ja.conjugation import Word, as_verb, form, masu_stem, negated, voice_stem


class Auxiliary(NamedTuple):
    word: Word
    follows: str
    """The form of the word before it: a value of the feature `follows`, or one that `attach` works out."""
    tenseless: bool = False
    """Tense and polarity stay before it even though it inflects: 弾いたかもしれません."""

    @property
    def follows_tense(self) -> bool:
        return self.follows in ("plain", "bare", "attributive", "nominal")


def _table(**spellings: str) -> dict[str, str]:
    return {spelling: follows for follows, group in spellings.items() for spelling in group.split()}


_WHOLE = _table(
    stem="始める はじめる 終わる おわる 終える おえる 続ける つづける 続く 出す だす 直す なおす 合う あう 込む こむ "
    "切る きる かける 得る うる かねる かねない 忘れる 損なう そこなう 損ねる 慣れる 回る 返す 上げる 抜く 尽くす "
    "やすい 易い にくい 難い づらい がたい がちだ つつ つつある 次第 方 っぱなしだ に行く にいく に来る にくる "
    "たい たがる たがっている なさい なさる ながら",
    root="すぎる 過ぎる すぎだ がる がっている さ",
    irrealis="ず ずに ぬ ねば ねばならない ざるを得ない ざるをえない",
    potential="える できる 出来る",
    change="なる する",
    voice="す さす",
    volitional="う よう",
    bare="か かい かな かしら かどうか なら ならば",
    nominal="の ので のに のか",
)
# The first match counts, so the longer of two that start alike comes first.
_STARTS = _table(
    stem="たく たけれ たかっ たがっ たがら たがり たいと たいの たいん たいです たそう なさい ながら",
    masu="ます ませ まし",
    negative="ない なく なけれ なかっ なきゃ なさそう なさすぎ",
    root="すぎ 過ぎ そう",
    irrealis="ずに",
    te="て ちゃ",
    plain="ため たび",
    past="た",
    voice="れ られ せ させ",
    conditional="ば",
    volitional="うと ようと うか ようか うでは ようでは",
    bare="だろう でしょう です でし である であっ かも らし みたい に違い にちがい に決まっ にすぎ",
    nominal="のだ のです のでしょう のである のでは のか んだ んです んじゃ",
    attributive="はず よう つもり こと ところ わけ もの まま 予定 必要 ほう 方が",
    verb="べき べから まい",
)
_TENSELESS = ("だろう", "でしょう", "かも", "に違いな", "にちがいな")
_CLOSED = ("う", "よう", "ます", "ぬ", "つつ", "まい", "うる")
_CLOSED_ENDINGS = ("なさい", "ください", "下さい", "ろう", "しょう")
# Short or ambiguous spellings, which the dictionary would take for other words.
_CLASSES = {
    **dict.fromkeys(("たい", "やすい", "にくい", "づらい", "がたい", "らしい"), "i"),
    **dict.fromkeys(("たがる", "がる", "す", "さす", "きる", "ちゃう", "ておく", "てしまう"), "godan"),
    **dict.fromkeys(("れる", "られる", "せる", "させる", "える", "ている", "てる", "てみる", "ていける"), "ichidan"),
    **dict.fromkeys(("そうだ", "ようだ", "みたいだ", "がちだ", "そうです", "ようです", "みたいです"), "na"),
    "てくれる": "kureru",
}
_NEGATIVE_ENDINGS = {
    "ならない": ("なる", "godan"),
    "いけない": ("いける", "ichidan"),
    "しれない": ("しれる", "ichidan"),
    "知れない": ("知れる", "ichidan"),
    "違いない": ("違いある", "aru"),
    "ちがいない": ("ちがいある", "aru"),
}


@lru_cache(maxsize=4096)
def auxiliary(text: str, given_class: str | None, follows: str | None) -> Auxiliary:
    if follows is None:
        follows = _WHOLE.get(text) or next((need for start, need in _STARTS.items() if text.startswith(start)), "plain")
        follows = "plain" if text.startswith(("ばかり", "せい")) else follows
    return Auxiliary(_own_word(text, given_class or _CLASSES.get(text)), follows, text.startswith(_TENSELESS))


def _own_word(text: str, given: str | None) -> Word:
    if given is None:
        if text in _CLOSED or text.endswith(_CLOSED_ENDINGS):
            return Word(text, "none")
        for ending, (verb, kind) in _NEGATIVE_ENDINGS.items():
            if text.endswith(ending):
                return negated(Word(text.removesuffix(ending) + verb, kind))
    if not text.startswith("て"):
        return classify(text, "aux", given)
    # The dictionary only divides ていない rightly after a verb.
    word = classify("見" + text, "aux", given)
    affirmative = word.affirmative and word.affirmative._replace(text=word.affirmative.text[1:])
    return Word(word.text[1:], word.kind, affirmative)


def attach(word: Word, aux: Auxiliary, fixed: bool = False) -> tuple[int, Word]:
    """The two as one word, and where in it the auxiliary starts."""
    own = aux.word
    stem, spelling = (word.text, own.text) if word.kind == "none" else _junction(word, aux)
    if fixed:
        # What the auxiliary would have gained at its start (the ら of られる) goes to the stem instead.
        stem += spelling.removesuffix(own.text) if spelling.endswith(own.text) else ""
        return len(stem), Word(stem + own.text, "none")
    affirmative = own.affirmative
    if affirmative is not None:
        # Only the first kana of an auxiliary adapts, as the て of てはいけない does.
        start = spelling[: len(spelling) - len(own.text) + 1] if spelling != own.text else affirmative.text[0]
        affirmative = affirmative._replace(text=stem + start + affirmative.text[1:])
    kind = "ichidan" if aux.follows == "potential" and word.kind != "none" else own.kind
    return len(stem), Word(stem + spelling, kind, affirmative)


def _junction(word: Word, aux: Auxiliary) -> tuple[str, str]:
    text, follows = aux.word.text, aux.follows
    match follows:
        case "te" if text.startswith("ちゃ"):
            te = form(word, "te")
            return te[:-1], ("じ" if te[-1] == "で" else "ち") + text[1:]
        case "te" if text.startswith("て"):
            # 書かないでください and 書かないでおく, but 書かなくて and 書かなくてもいい.
            instead = text[1:2] not in ("", "も", "は") or text.startswith("てもら")
            te = word.text + "で" if instead and word.is_negated_verb else form(word, "te")
            return te[:-1], te[-1] + text[1:]
        case "past":
            past = form(word, "past")
            return past[:-1], past[-1] + text[1:]
        case "conditional" if text.startswith("ば"):
            return form(word, "conditional")[:-1], text
        case "volitional":
            whole = volitional(word)
            size = 2 if whole.endswith("よう") and word.kind != "godan" else 1
            return whole[:-size], whole[-size:] + text.removeprefix("よ")[1:]
        case "voice":
            return voice_stem(word, text[1:] if text[0] in "らさ" else text)
        case "potential":
            whole = form(as_verb(word), "potential")
            size = 3 if whole.endswith(("られる", "できる")) else 1
            return whole[:-size], whole[-size:]
        case "change":
            return word.text + "ように" if word.is_verb else form(word, "adverbial"), text
        case "root":
            takes_sa = (word.kind == "ii" or word.text.endswith(("良い", "よい"))) and text.startswith("そう")
            takes_sa &= not word.text.endswith("つよい")
            takes_sa |= word.affirmative is not None and text.startswith(("そう", "すぎ", "過ぎ"))
            return form(word, "root") + "さ" * takes_sa, text
        case "masu":
            return masu_stem(as_verb(word)), text
        case "stem" | "irrealis":
            return form(as_verb(word), follows), text
        case "verb":
            return as_verb(word).text, text
        case "negative" if word.is_nominal and text.startswith(("ない", "なかっ")):
            return form(word, "negative") + "は", text
    return form(word, follows), text


def volitional(word: Word) -> str:
    return word.text + "でおこう" if word.is_negated_verb else form(word, "volitional")

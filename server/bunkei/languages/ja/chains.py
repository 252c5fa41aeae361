"""Inflecting one chain: a verb or adjective and the auxiliaries after it."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise

from bunkei.languages.base import Leaf
from bunkei.languages.ja.auxiliaries import Auxiliary, attach, auxiliary
from bunkei.languages.ja.classes import classify, last_word_start, without_aspect
from bunkei.languages.ja.conjugation import Word, form, masu_stem, negated, polite
from bunkei.languages.ja.endings import ending
from bunkei.languages.ja.features import SYNTHESISER_FEATURES

COPULAS = ("だ", "です", "である")
# Auxiliaries that only say what a feature would, and so combine in any order: ない + ます is ません.
_MARKERS = {
    "ます": {"polite"},
    "です": {"polite", "desu"},
    "た": {"past"},
    "ました": {"polite", "past"},
    "でした": {"polite", "past", "desu"},
    "ません": {"polite", "negative"},
    "ませんでした": {"polite", "negative", "past"},
    "ましょう": {"polite", "volitional"},
    "う": {"volitional"},
    "よう": {"volitional"},
    "だ": set(),
}
# Politeness shows before these, as it does at the end of a sentence.
_AFTER_POLITE = frozenset(("か", "よ", "ね", "よね", "わ", "から", "が", "けど", "けれど", "けれども", "し"))
# These say "can" by themselves.
_POTENTIAL = ("できる", "出来る", "わかる", "分かる", "見える", "聞こえる")


def value(leaf: Leaf, name: str) -> str | None:
    """The feature's one value, unless it is another language's."""
    found = leaf.features.single(name)
    return found if found in SYNTHESISER_FEATURES[name] else None


def _is_frozen(leaf: Leaf) -> bool:
    return leaf.fixed or leaf.carried


def _auxiliary(leaf: Leaf) -> Auxiliary:
    follows = value(leaf, "follows")
    if follows is None and leaf.text in ("そうだ", "そうです") and value(leaf, "chain") == "stop":
        follows = "plain"  # Hearsay, the only そうだ that can follow a tense.
    return auxiliary(leaf.text, "none" if _is_frozen(leaf) else value(leaf, "inflectionClass"), follows)


class _Chain:
    """The links so far as one word, and what has yet to land on it."""

    def __init__(self, word: Word, links: Sequence[Leaf]) -> None:
        self.word = word
        self.starts = [0]
        self.past = self.negative = self.just_negated = False
        self.polite = any(value(link, "politeness") == "polite" for link in links)
        self.written: set[str] = set()
        """What the markers since the last other auxiliary have said."""
        self.borrowed = False
        """The word has a made-up ending, so that ます can follow a stem that must not change."""
        self.inflection = "plain"

    def take(self, link: Leaf) -> None:
        self.past |= value(link, "tense") == "past"
        self.negative |= value(link, "polarity") == "negative"
        if (inflection := value(link, "inflection")) and inflection != "plain":
            self.inflection = inflection
        if link.text.endswith("です") and link.text != "です" and not _is_frozen(link):
            self.polite = True

    def add(self, link: Leaf, rest: Sequence[Leaf], after_adjective: bool) -> None:
        free = not _is_frozen(link) and value(link, "follows") is None
        if free and self.word.kind == "none" and link.text in COPULAS:
            self.word = Word(self.word.text + "だ", "na" if after_adjective else "no")
        if free and link.text in _MARKERS and self._mark(link):
            return
        if free and link.text == "ない" and self.word.kind != "none":
            self.take(link)
            self.word, self.just_negated = negated(self.word), True
            self.starts.append(len(self.word.text) - 2)
        elif free and self._needless(link.text):
            self.take(link)
            self.starts.append(len(self.word.text))
        else:
            self._attach(link, rest)

    def _needless(self, text: str) -> bool:
        """Whether the word so far has no form with this auxiliary, and so stands for both."""
        word = self.word
        if word.kind == "none":
            return False
        if text == "ている":
            is_state = word.kind == "aru" or word.text == "いる" or word.text.endswith(("ている", "でいる", "がいる"))
            return is_state or not (word.is_verb or word.is_negated_verb)
        if text == "える":
            return word.kind == "aru" or word.text.endswith(_POTENTIAL)
        return text == "である" and not word.is_nominal

    def _mark(self, link: Leaf) -> bool:
        says = _MARKERS[link.text]
        if self.word.kind == "none":
            if not link.text.startswith("ま"):
                return False
            self.word, self.borrowed = Word(self.word.text + "る", "ichidan"), True
        self.take(link)
        self.written |= says
        self.polite |= "polite" in says
        self.past |= "past" in says
        self.negative |= "negative" in says
        word = self.word
        if "volitional" in says:
            self.inflection = "volitional"
        if word.is_verb and "polite" in says:
            self.starts.append(len(masu_stem(word)))
        elif says in ({"past"}, {"volitional"}):
            self.starts.append(len(form(word, min(says))) - 1)
        else:
            self.starts.append(len(form(word, "bare")))
        return True

    def _attach(self, link: Leaf, rest: Sequence[Leaf]) -> None:
        aux = _auxiliary(link)
        closed = aux.word.kind == "none"
        # The て of て + いる can't carry tense, but what follows it can.
        ends = aux.tenseless or (closed and all(_auxiliary(later).word.kind == "none" for later in rest))
        if aux.follows == "change" and self.inflection == "adverbial":
            self.inflection = "plain"
        if ends:
            self.take(link)
        if ends or value(link, "chain") == "stop" or self.written - {"polite", "desu"}:
            self._negate()
            if aux.follows_tense or "volitional" in self.written:
                self._close(before=link.text)
        if "polite" in self.written and link.text in ("て", "たら") and self.word.is_verb:
            self.word = Word(masu_stem(self.word) + "ます", "godan")  # まして and ましたら happen to be regular.
        if not ends:
            self.take(link)
        if self.polite and self.inflection != "attributive" and not _is_frozen(link):
            aux = aux._replace(word=aux.word._replace(text=aux.word.text.replace("だろう", "でしょう")))
        start, self.word = attach(self.word, aux, _is_frozen(link))
        self.starts.append(start)
        self.written, self.just_negated, self.borrowed = set(), False, False

    def _negate(self) -> None:
        # A negative feature and a ない say the same thing, as in a pattern for "never" under one for "not".
        if self.negative and not self.just_negated:
            self.word = negated(self.word)
        self.negative = False

    def _close(self, before: str) -> None:
        """Land the tense here, with more of the chain to come."""
        if "volitional" in self.written:
            self.word = Word(ending(self.word, "volitional", False, self.polite and before in _AFTER_POLITE), "none")
            self.inflection = "plain"
        elif self.borrowed or (self.polite and before in _AFTER_POLITE):
            self.word = Word(polite(self.word, self.past, "desu" in self.written), "none")
        elif self.past:
            self.word = Word(form(self.word, "past"), "none")
        self.past = self.borrowed = False

    def spellings(self) -> tuple[str, ...]:
        self._negate()
        inflection = "plain" if self.borrowed and self.inflection != "volitional" else self.inflection
        text = ending(self.word, inflection, self.past, self.polite, "desu" in self.written)
        starts = [*accumulate(reversed(self.starts), min, initial=len(text))][::-1]
        return tuple(text[start:end] for start, end in pairwise(starts))


@lru_cache(maxsize=16384)
def inflect_chain(links: tuple[Leaf, ...], after_noun: bool) -> tuple[str, ...]:
    """The spelling of each link. `after_noun` tells that the first one directly follows a noun."""
    first = links[0]
    is_simple = value(first, "aspect") == "simple" and not _is_frozen(first)
    if is_simple and (event := without_aspect(first.text)) != first.text:
        first = first._replace(text=event)
        if len(links) > 1 and links[1].text == "なる" and not _is_frozen(links[1]):
            # 疲れる is already "become tired".
            spelt = inflect_chain((_merged(first, links[1]), *links[2:]), after_noun)
            return (spelt[0], "", *spelt[1:])
        links = (first, *links[1:])
    for n in range(1, len(links)):
        before, link = links[n - 1 : n + 1]
        if link.text == "ている" and before.text.endswith(("ている", "でいる")) and not (before.fixed or link.fixed):
            # A state such as 住んでいる has the aspect already. Its own tense is the source's, and gives way.
            spelt = inflect_chain((*links[: n - 1], _merged(before, link), *links[n + 1 :]), after_noun)
            return (*spelt[:n], "", *spelt[n:])
    head = links[0]
    pos = value(head, "pos")
    if pos == "aux" and not _is_frozen(head) and head.text not in COPULAS:
        # With no verb before it, it follows a copula that is only written if need be: 学生のはずだ, 学生だっただろう.
        aux = _auxiliary(head)
        implied = after_noun and aux.follows in ("bare", "attributive", "nominal")
        chain = _Chain(Word("だ", "no") if implied else Word("", "none"), links)
        chain.starts, added = [], links
    else:
        chain = _Chain(_head_word(head, pos, links), links)
        chain.take(head)
        chain.polite |= head.text == "です" and not _is_frozen(head)
        added = links[1:]
    for index, link in enumerate(added):
        chain.add(link, added[index + 1 :], after_adjective=pos == "adj")
        previous = len(chain.starts) - 2
        if previous >= 0 and _is_frozen(links[previous]):
            chain.starts[-1] = chain.starts[previous] + len(links[previous].text)
    chain.starts[0] = 0
    spellings = chain.spellings()
    if chain.inflection == "attributive" and len(links) == 1 and spellings[0][:-1] + "な" == head.text:
        return (head.text,)  # 大きな stays, though it inflects as 大きい.
    return spellings


def _merged(before: Leaf, link: Leaf) -> Leaf:
    """The earlier link, with the features of one that is not written."""
    taken = {name: v for name, v in link.features.values.items() if name not in ("pos", "aspect")}
    return before._replace(features=before.features.updated(taken))


def _head_word(head: Leaf, pos: str | None, links: Sequence[Leaf]) -> Word:
    if _is_frozen(head):
        return Word(head.text, "none")
    word = classify(head.text, pos, value(head, "inflectionClass"))
    honorific = next(filter(None, (value(link, "honorific") for link in links)), "neutral")
    return _honorific(word, honorific == "humble") if honorific != "neutral" and word.is_verb else word


def _honorific(word: Word, humble: bool) -> Word:
    text = word.text
    if word.kind == "kudasaru" or text.endswith("である"):
        return word
    if word.kind == "suru":
        return Word(text[:-2] + "いたす", "godan") if humble else Word(text[:-2] + "なさる", "kudasaru")
    if word.kind == "kuru":
        return Word(text[:-2] + "まいる", "godan") if humble else Word(text[:-2] + "いらっしゃる", "kudasaru")
    start, stem = last_word_start(text), form(word, "stem")
    stem = stem[:start] + "お" + stem[start:]
    return Word(stem + "する", "suru") if humble else Word(stem + "になる", "godan")

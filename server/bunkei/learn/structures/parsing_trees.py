"""Folds a translation grammar's tree into the phrases and tags that a linguist would give.

Such a grammar has helper categories, long unary chains, and flat patterns whose words have no part of speech.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from bunkei.engine.forest import Node, Word
from bunkei.engine.sentence import Sentence
from bunkei.learn.structures.parsing_categories import (
    PHRASE_OF_TAG,
    SENTENCE,
    TAG_OF_POS,
    by_member,
    phrase_name,
    tag_by_spelling,
)
from bunkei.learn.structures.trees import Brackets, Span

_PHRASES = by_member(
    Clause="S Clause Ask Formula Quote Liking Can TheMore",
    SubClause="Sub That Whether Limit Unreal",
    RelClause="Rel",
    VP="VP Vi Order Goal Bare Shifted Doing",
    NP="NP N Subj Exist Wh Self Span Time Unit Amount Clock Period Relative Added Doer Spot Repeats "
    "Them Youth Times Stretch Recent Weight Fitting",
    PP="PP Place Than Like Site Perch",
    AP="AP Adj Leave",
    AdvP="Adv WhAdv Deg There More Meeting Pointer",
    NumP="Num Ord Kanji",
)
_HEADS = by_member(
    V="Vi Vt Vd Vs Vo Vlink Say Goal VP Order Aux Short Shifted",
    N="N Unit Holder",
    Adj="Adj AdjT AP Leave",
    Adv="Adv WhAdv Deg There More Also Barely",
    Pron="NP Wh Self Subj Doer Added",
    Det="Det Poss Lead Article",
    Num="Num Ord Kanji Clock",
    Conj="Sub That Unreal",
    Prep="PP Place Than Like Site Perch",
)
"""What a category's word is, or the first of its words."""
_WORDS_ONLY = {"Vi", "Vt", "Vd", "Vs", "Vo", "Vlink", "Say", "N", "Unit", "Holder", "Adj", "AdjT", "Adv", "Num", "Det"}
"""Their patterns are surer of a word than the analyser is."""
_UNBRACKETED = {
    "Aux", "Vt", "Vd", "Vs", "Vo", "Vlink", "Say", "AdjT", "Short", "Advice", "Det", "Lead", "Holder", "AsMany", "Also",
    "Poss",
}  # fmt: skip
"""Several words that work as one, such as "look at", but are no phrase."""
_NOMINAL = ("NP", "N", "Pron", "Num", "NumP")
_QUESTION_ADVERBS = ("when", "where", "why", "how")


class _Part(NamedTuple):
    label: str
    start: int
    end: int


def brackets_of(pieces: Sequence[Node | int], sentence: Sentence) -> Brackets:
    """`pieces` are trees, and the numbers of the tokens outside them."""
    folder = _Folder(sentence)
    for piece in pieces:
        for node in reversed([*piece.walk()]) if isinstance(piece, Node) else ():
            folder.fold(node)
    folder.grouped([part for piece in pieces for part in folder.parts(piece)])
    if len(sentence) > 1:
        folder.phrases[Span(0, len(sentence))] = SENTENCE
    return Brackets(folder.phrases, tuple(folder.tags))


class _Folder:
    def __init__(self, sentence: Sentence) -> None:
        self.words = sentence.folded
        self.possible = [
            [TAG_OF_POS.get(r.features.single("pos") or "", "N") for r in own] for own in sentence.readings
        ]
        self.tags = [
            "Punct" if tag_by_spelling(word) == "Punct" else "Aux" if "Aux" in own and "V" not in own else own[0]
            for word, own in zip(self.words, self.possible, strict=True)
        ]
        self.is_be = [any(reading.lemma == "be" for reading in own) for own in sentence.readings]
        self.phrases: dict[Span, str] = {}
        self.folded: dict[Node, list[_Part]] = {}

    def parts(self, child: Node | Word | int) -> list[_Part]:
        if isinstance(child, Node):
            return self.folded[child]
        places = [child] if isinstance(child, int) else range(child.start, child.end)
        return [_Part(self.tags[n], n, n + 1) for n in places]

    def fold(self, node: Node) -> None:
        """Its children have been folded."""
        category = node.pattern.category
        for child in reversed(node.children):
            if isinstance(child, Word):
                if len(self.possible[last := child.end - 1]) > 1 and self.tags[last] != "Punct":
                    self.tags[last] = TAG_OF_POS.get(child.features.single("pos") or "", self.tags[last])
                for n in reversed(range(child.start, child.end)):
                    self.tags[n] = self._tag(n, node)
        parts = [part for child in node.children for part in self.parts(child)]
        if category not in _UNBRACKETED:
            parts = self.grouped(parts, category in ("N", "Num"))
            if parts[1:]:
                parts = [self._phrase(_label(category, parts), parts)]
        self.folded[node] = parts

    def _tag(self, n: int, node: Node) -> str:
        """Of a word that the pattern spells out. Those after it have their tags."""
        word, tag, possible, category = self.words[n], self.tags[n], self.possible[n], node.pattern.category
        head, is_last = _HEADS.get(category), n + 1 == node.end
        following = "" if is_last else self.tags[n + 1]
        if tag == "Punct":
            return "Part" if "Part" in possible and not is_last and category != "Quote" else tag
        if word == "'s" and n and self.words[n - 1] == "let":
            return "Pron"
        if self.is_be[n] and tag in ("V", "Aux"):
            return "Aux"
        if "Aux" in possible and (category in ("Aux", "Ask", "Short") or following in ("Aux", "V", "Adv", "Pron")):
            return "Aux" if category not in _WORDS_ONLY else "V"
        if word in _QUESTION_ADVERBS and category != "Sub":
            return "Adv"
        if head and n == node.start and is_last and (head in possible or category in _WORDS_ONLY):
            return head
        if head in ("V", "Conj", "Prep", "Det") and n == node.start and head in possible:
            return head
        if head == "Adj" and n > node.start and "Prep" in possible:
            return "Prep"
        if head == "Adj" and "Adj" in possible and not (following == "Adj" and "Adv" in possible):
            return head
        if (
            category == "VP"
            and "Adj" in possible
            and is_last
            and (n == node.start or "Num" in self.possible[node.start])
        ):
            return "Adj"
        if category == "Formula" and "V" in possible and following in ("Pron", "Det"):
            return "V"
        if tag == "Conj" and is_last and "Adv" in possible:
            return "Adv"
        if "Det" in possible and "Pron" in possible:
            return "Det" if following in ("N", "Adj", "Num") else "Adv" if head == "Adj" else "Pron"
        if "Prep" in possible and "Conj" in possible and category != "Sub":
            return "Prep"
        if tag not in ("N", "V", "Adj", "Adv"):
            return tag
        is_nominal = head == "N" or _PHRASES.get(category) == "NP" or (n > node.start and "Det" in self.possible[n - 1])
        if following == "N" and "Adj" in possible:
            return "Adj"
        if is_nominal and ("N" in possible or head == "N"):
            return "N"
        if n > node.start and self.tags[n - 1] == "Prep" and "N" in possible:
            return "N"
        return "Adv" if "Adv" in possible and (head in ("V", "Adj", "Adv") or following in ("Adj", "Adv")) else tag

    def grouped(self, parts: list[_Part], is_compound: bool = False) -> list[_Part]:
        """With the noun phrases, prepositional phrases and infinitives that a flat pattern hides."""
        done: list[_Part] = []
        rest = list(parts)
        while rest:
            part = rest.pop()
            following = done[-1].label if done else ""
            if part.label == "N" and not is_compound:
                run = [part]
                while rest and rest[-1].label in ("N", "Adj", "Num", "NumP") and len(parts) > len(run) + 1:
                    run.insert(0, rest.pop())
                if rest and rest[-1].label == "Det" and len(parts) > len(run) + 1:
                    run.insert(0, rest.pop())
                part = self._phrase("NP", run) if run[1:] else part
            elif self.words[part.start] == "to" and part.label in ("Prep", "Part") and following in ("VP", "V", "Aux"):
                self.tags[part.start] = "Part"
                part = self._phrase("VP", [part, done.pop()])
            elif part.label == "Prep" and following in _NOMINAL:
                part = self._phrase("PP", [part, done.pop()])
            elif part.label == "Prep" and not done and rest and rest[-1].label == "V":
                self.tags[part.start] = "Part"
            done.append(part)
        return done[::-1]

    def _phrase(self, label: str, parts: Sequence[_Part]) -> _Part:
        span = Span(parts[0].start, parts[-1].end)
        return _Part(self.phrases.setdefault(span, label), *span)


def _label(category: str, parts: Sequence[_Part]) -> str:
    """The grammar calls whatever follows "be" a verb phrase, and whatever modifies a verb an adverb."""
    label = _PHRASES.get(category) or phrase_name(category)
    labels = [PHRASE_OF_TAG.get(part.label, part.label) for part in parts]
    if label == "VP" and "VP" not in labels:
        return next((each for each in ("AP", "NP", "PP") if each in labels), label) if labels[0] != "PP" else "PP"
    if label == "AdvP" and (parts[0].label in ("Prep", "PP") or parts[-1].label == "N"):
        return "PP" if labels[0] == "PP" else "NP"
    return label

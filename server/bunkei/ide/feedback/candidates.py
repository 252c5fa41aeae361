"""Patterns that might explain a correction, the most useful first. Only the engine can tell which ones do."""

import unicodedata
from collections.abc import Iterator, Mapping

from bunkei.engine.analysis import Analysis
from bunkei.engine.forest import Node, Word
from bunkei.engine.translator import Translator
from bunkei.ide.feedback.phrases import Alignment, Kept, Phrase
from bunkei.ide.feedback.wording import INFLECTING, Corrected, has_lexicon, headed, is_common, only_inflects, plain
from bunkei.model.features import ANYTHING, Features, show_feature, value_of
from bunkei.model.words import fold
from bunkei.syntax.entries import quote

_OPEN_CLASSES = ("n", *INFLECTING)
_NAME_STEM = 3
"""So many letters find a name again, whatever its ending."""


def candidates(translator: Translator, analysis: Analysis, translation: str) -> Iterator[str]:
    """Entries without their mark, attributes and `;`."""
    old = tuple(word.text for word in analysis.output.tree.words())
    corrected = Corrected(translation, translator.target.tokenise(translation), translator.target, old_words=old)
    alignment = Alignment(analysis, corrected)
    writer = _Writer(translator, alignment)
    places = alignment.explaining() if analysis.status != "partial" else []
    unlikely = [place for place in places if alignment.only_adds_grammar(*place)]
    likely = [place for place in places if place not in unlikely]
    for group, inflects in ((likely, True), (likely[:-1], False), (unlikely[::-1], True), (places[::-1], False)):
        for node, span in group:
            for phrase in alignment.phrases(node, span):
                yield from writer.entries(node, phrase, inflects)
    sentence = analysis.sentence
    mark = translator.target.punctuation(sentence.tokens[-1].text) if sentence.has_final_mark else ""
    ends = [(len(sentence) - 1, len(translation) - len(mark))] if mark and translation.endswith(mark) else []
    for tokens, characters in (*ends, (len(sentence), len(translation))):
        for phrase in alignment.whole((0, characters), tokens):
            yield from writer.entries(None, phrase, False)
    words = " ".join(writer.spelt(n, exactly=True) for n in range(len(sentence)))
    yield writer.entry(analysis.category, "", [words], [quote(translation, always=True)])


def _name_stem(word: str) -> str:
    """The same for Peter and Péternek."""
    return "".join(filter(str.isalpha, unicodedata.normalize("NFD", word)))[:_NAME_STEM]


class _Writer:
    def __init__(self, translator: Translator, alignment: Alignment) -> None:
        self._translator, self._alignment, self._sentence = translator, alignment, alignment.analysis.sentence
        self._groups = {value_of(names): name for name, names in translator.grammar.table.groups.items() if names[1:]}

    def entry(self, category: str, features: str, source: list[str], target: list[str]) -> str:
        one, other = f"{self._translator.source.code}:{category}", f"{self._translator.target.code}:{category}"
        return f"[{' '.join([one + features, *source])}] [{' '.join([other, *target])}]"

    def entries(self, node: Node | None, phrase: Phrase, inflects: bool) -> Iterator[str]:
        category = node.pattern.category if node else self._alignment.analysis.category
        own = self._beyond_head(node.features, phrase.head) if node else {}
        # A phrase that overrules its head's form, as a progressive does, is about that form only.
        any_form = inflects and own.keys().isdisjoint(self._translator.source.analyser_features)
        source = [self._source(element, phrase, any_form) for element in phrase.elements]
        for target in self._targets(node, phrase, self._parts(node, phrase) if node and inflects else []):
            yield self.entry(category, self._written(own), source, target)

    def spelt(self, n: int, exactly: bool = False) -> str:
        """A token that matches only as it stands, so that a fixed translation is not given to its other forms."""
        language, text = self._sentence.language, self._sentence.tokens[n].text
        text = text if n and text != "I" else text.lower()
        can_vary = any(r.features.has("pos", pos) for r in self._sentence.readings[n] for pos in _OPEN_CLASSES)
        stands_alone = [token.text for token in language.tokenise(text)] == [text]
        return quote(text, always=stands_alone and (exactly or can_vary))

    def _source(self, element: Kept | Word, phrase: Phrase, inflects: bool) -> str:
        star = ":*" if element is phrase.head else ""
        if isinstance(element, Kept):
            tests = {name: allowed for name, allowed, _ in element.conditions.tests}
            return self._child(element, phrase, self._written(tests) + star)
        words = [self.spelt(n) for n in range(element.start, element.end)]
        if star:
            if inflects:
                text = self._sentence.tokens[element.end - 1].text
                words[-1] = quote(text if element.end > 1 and fold(text) == element.lemma else element.lemma)
            pos = element.features.single("pos")
            words[-1] += (f":pos={pos}" if pos else "") + star
        return " ".join(words)

    def _beyond_head(self, features: Features, head: Kept | Word | None) -> dict[str, int]:
        """What the phrase has, and would not get from its head."""
        given = {} if head is None else (head.node if isinstance(head, Kept) else head).features.values
        return {name: value for name, value in features.values.items() if value & ~given.get(name, 0)}

    def _parts(self, node: Node, phrase: Phrase) -> list[str]:
        """The parts of speech to try for the target's head; none if it needs no word as its head."""
        if any(child.is_target_head for child in phrase.children):
            return []
        targets = self._alignment.targets
        theirs = {word for child in phrase.children for word in targets[child.node].words()}
        found = [word.features.single("pos") for word in targets[node].words() if word not in theirs]
        if any(pos in INFLECTING for pos in found):
            return list(dict.fromkeys([*(pos for pos in found if pos in ("v", "adj")), *INFLECTING]))
        if isinstance(phrase.head, Word) and (own := phrase.head.features.single("pos")):
            return [own if own in INFLECTING else next((pos for pos in found[::-1] if pos in ("n", "adv")), own)]
        # A name has no part of speech on its source side, but its translation may take a case.
        return ["n"] if found == ["n"] and only_inflects(self._translator.target) else []

    def _has_plain_start(self, node: Node | None, phrase: Phrase) -> bool:
        """Without a lexicon to ask, the first word is a name if it takes the place of one."""
        corrected, targets, sentence = self._alignment.corrected, self._alignment.targets, self._sentence
        first = corrected.first_word
        if not corrected.is_spaced or has_lexicon(corrected.language):
            return corrected.is_spaced and is_common(corrected.language, first.text)
        is_sentence = sentence.has_final_mark or not sentence.text[:1].islower()
        if not is_sentence or not first.text[:1].isupper() or any(map(str.isupper, first.text[1:])):
            return False
        tree = (node and targets.get(node)) or self._alignment.analysis.output.tree
        kept = {word for child in phrase.children if child.node in targets for word in targets[child.node].words()}
        names = {word.text for word in tree.words() if word not in kept and word.text[:1].isupper()}
        opening = sentence.tokens[0].text
        if is_common(sentence.language, opening) and _name_stem(opening) != _name_stem(first.text):
            names.discard(opening)  # It was only carried over.
        return all(name[:_NAME_STEM] in corrected.text[first.end :] for name in names)

    def _targets(self, node: Node | None, phrase: Phrase, parts: list[str]) -> Iterator[list[str]]:
        corrected = self._alignment.corrected._replace(has_plain_start=self._has_plain_start(node, phrase))
        children = sorted(phrase.children, key=lambda child: child.span)
        edges = [phrase.span[0], *(edge for child in children for edge in child.span), phrase.span[1]]
        gaps = list(zip(edges[::2], edges[1::2], strict=True))
        fixed = [plain(corrected, *gap, bool(n)) for n, gap in enumerate(gaps)]
        written = [[self._target_child(child, phrase)] for child in children]

        def side(words: list[list[str]]) -> list[str]:
            return [each for pair in zip(words, [*written, []], strict=True) for part in pair for each in part]

        if not parts:
            yield side(fixed)
        for tried in ([pos for pos in parts if pos != "aux"], [pos for pos in parts if pos == "aux"]):
            for n in reversed(range(len(gaps))):
                for words in headed(corrected, *gaps[n], bool(n), tried):
                    yield side([*fixed[:n], words, *fixed[n + 1 :]])

    def _target_child(self, child: Kept, phrase: Phrase) -> str:
        """With the features that the patterns above it gave it, unless it inherits them as the head."""
        if child.is_target_head:
            return self._child(child, phrase, ":*")
        own, given = child.node.features.values, self._alignment.targets[child.node].features.values
        return self._child(child, phrase, self._written({n: v for n, v in given.items() if v & ~own.get(n, 0)}))

    def _child(self, child: Kept, phrase: Phrase, features: str) -> str:
        return f"[{phrase.children.index(child) + 1}:{child.node.pattern.category}{features}]"

    def _written(self, values: Mapping[str, int]) -> str:
        def one(name: str, value: int) -> str:
            group = self._groups.get(~value if value < 0 else value)
            return f"{name}{'!=' if value < 0 else '='}{group}" if group else show_feature(name, value)

        # A parsed phrase does not show its strings, so those that it brought itself would look as if given to it.
        table = self._translator.grammar.table
        plain = {name: value for name, value in values.items() if not table.is_deferred(name)}
        return "".join(f":{one(name, value)}" for name, value in sorted(plain.items()) if value not in (0, ANYTHING))

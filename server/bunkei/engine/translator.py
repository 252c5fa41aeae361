"""The whole way from a source text to its translation."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from bunkei.engine.analysis import Analysis, Output, Parse, Status
from bunkei.engine.chart import BUDGET, Chart
from bunkei.engine.forest import Node, best_of, tree_of
from bunkei.engine.fragments import fragments
from bunkei.engine.generation import generate
from bunkei.engine.learned.decoder import decode, with_final_mark
from bunkei.engine.lexicons import filling_gaps
from bunkei.engine.memory import Memory
from bunkei.engine.patching import patch
from bunkei.engine.postgen import PostGenerator
from bunkei.engine.ranks import RANKS, Rank
from bunkei.engine.rules import Rules
from bunkei.engine.sentence import Sentence
from bunkei.engine.target import TargetNode, TargetWord
from bunkei.engine.topics import guess
from bunkei.errors import LimitError
from bunkei.languages import Language, Leaf
from bunkei.limits import MOST_SENTENCE_CHARACTERS
from bunkei.model.features import Features
from bunkei.model.grammar import Grammar
from bunkei.model.patterns import Pattern
from bunkei.model.topics import AUTO, topics_of
from bunkei.syntax.documents import Entry

_PUNCTUATION = Features.named(pos="punct")


def _as_it_is(text: str) -> Output:
    word = TargetWord(text, Features.of({}), fixed=True, spelling=text)
    return Output(text, TargetNode("", Features.of({}), [word]), [])


class Translator:
    def __init__(self, grammar: Grammar, source: Language, target: Language, post: PostGenerator, start: str) -> None:
        self.grammar, self.source, self.target, self.post, self.start = grammar, source, target, post, start
        self.budget = BUDGET
        self.style: dict[str, int] = {}
        """The features that the root of every target tree is given."""
        self.memory: Memory | None = None
        self.min_rank: str = RANKS[-1]
        """Below it, a learned dictionary gives way to the next, if there is one."""
        self.pause: Callable[[], None] = lambda: None
        """Called often during long work, which it can stop by raising."""
        self.abort: Callable[[], None] = lambda: None
        """Stands in for `pause` where stopping would lose the work done, and raises only if that is lost anyway."""
        self._wordless: tuple[list[Pattern], Rules, Rules] | None = None

    def translate(self, text: str, category: str | None = None, keep_all: bool = False) -> list[Analysis]:
        """Each sentence of a paragraph, by the memories where they have it."""
        sentences = self.sentences(text, category)
        with self.about(self.topics_for(sentences)):
            return [self.recall(each, category) or self.analyse(each, category, keep_all) for each in sentences]

    def topics_for(self, texts: Iterable[str], asked: tuple[str, ...] | None = None) -> tuple[str, ...]:
        """Those asked for, or else the active ones, with what the texts suggest in the place of `auto`."""
        topics = self.grammar.topics if asked is None else asked
        if AUTO not in topics:
            return topics
        parts = (part for text in texts for part in self.source.sentences(text))
        sentences = (Sentence(part, self.source) for part in parts if len(part) <= MOST_SENTENCE_CHARACTERS)
        guessed = [topic for topic in guess(self.grammar, sentences) if topic not in topics]
        return tuple(each for topic in topics for each in (guessed if topic == AUTO else [topic]))

    @contextmanager
    def about(self, topics: tuple[str, ...]) -> Iterator[None]:
        """Makes these topics the active ones for a while."""
        before = self.grammar.topics
        self.grammar.activate(topics)
        try:
            yield
        finally:
            self.grammar.activate(before)

    def deciding_topics(self, text: str, category: str | None, applied: Iterable[Entry]) -> tuple[str, ...]:
        """The active topics of those applied entries that the text would not get with no topic active."""
        active = self.grammar.topics
        favoured = {entry for entry in applied if active and not topics_of(entry).isdisjoint(active)}
        if favoured:
            with self.about(()):
                favoured -= {pattern.entry for each in self.translate(text, category) for pattern in each.patterns}
        deciding = {min(topics_of(entry).intersection(active), key=active.index) for entry in favoured}
        return tuple(topic for topic in active if topic in deciding)

    def sentences(self, text: str, category: str | None = None) -> list[str]:
        """A paragraph that a memory has whole counts as one."""
        if self.memory and category in (None, self.start) and self.memory.exact(text):
            return [text.strip()]
        sentences = self.source.sentences(text)
        if (longest := max(map(len, sentences), default=0)) > MOST_SENTENCE_CHARACTERS:
            raise LimitError(f"a sentence has {longest:,} characters, and the limit is {MOST_SENTENCE_CHARACTERS:,}")
        return sentences

    def recall(self, text: str, category: str | None = None) -> Analysis | None:
        """An approved translation, or one with a phrase changed."""
        if self.memory is None or category not in (None, self.start):
            return None
        sentence = Sentence(text, self.source)
        if unit := self.memory.exact(text):
            empty = Chart(sentence, Rules(()), Rules(()), prune=True, pause=self.pause)
            return Analysis(sentence, self.start, Parse("memory", empty, [], []), [], _as_it_is(unit.target), unit)
        parse = None
        for unit in self.memory.near(text):
            parse = parse or next(self.tries(sentence))
            if made := patch(self, parse.chart, unit):
                return Analysis(sentence, self.start, parse, [made.phrase], _as_it_is(made.text), unit)
        return None

    def join(self, analyses: Iterable[Analysis]) -> str:
        return self.target.sentence_separator.join(analysis.output.text for analysis in analyses)

    def analyse(
        self, text: str, category: str | None = None, keep_all: bool = False, recovering: bool = False
    ) -> Analysis:
        sentence, category = Sentence(text, self.source), category or self.start
        grammar, passed = self.grammar, list[Rank | None]()
        for learned in () if recovering else grammar.learned:
            decoded = decode(self, learned, sentence, category)
            if not decoded.roots and category == self.start:
                decoded = with_final_mark(self, decoded) or decoded
            is_last = not any(d.files for d in grammar.dictionaries[learned.rank + 1 :])
            rank = decoded.scores().rank if decoded.scored else None
            if rank and (is_last or rank <= self.min_rank):
                parse = Parse("parsed", decoded.chart, decoded.roots, decoded.patterns)
                marked = decoded.chart.sentence
                whole = self.pieces(decoded.tree(), marked)
                output = self.render(whole, parse.chart, category)
                return Analysis(marked, category, parse, whole, output, None, decoded, tuple(passed))
            passed.append(rank)
            if is_last:
                parse = Parse("partial", decoded.chart, [], decoded.patterns)
                break
        else:
            parse = self.parse(sentence, category, keep_all, recovering)
        if parse.roots:
            pieces = self.pieces(tree_of(best_of(parse.roots)), sentence)
        else:
            pieces = [piece if isinstance(piece, int) else tree_of(piece) for piece in fragments(parse.chart, category)]
        output = self.render(pieces, parse.chart, category)
        return Analysis(sentence, category, parse, pieces, output, passed_over=tuple(passed))

    def parse(self, sentence: Sentence, category: str, keep_all: bool = False, recovering: bool = False) -> Parse:
        ends = [len(sentence), len(sentence) - 1] if sentence.has_final_mark else [len(sentence)]
        for attempt in self.tries(sentence, keep_all, recovering):
            if attempt.chart.is_over_budget:
                break
            for end in ends:
                if roots := attempt.chart.nodes(category, 0, end):
                    return attempt._replace(roots=roots)
        return attempt._replace(status="partial")

    def tries(self, sentence: Sentence, keep_all: bool = False, recovering: bool = False) -> Iterator[Parse]:
        """The charts to try, with no roots yet: ordinary before recovery, and each time pruned before unpruned.

        `keep_all` keeps the losers in the chart. `recovering` goes straight to the try with the recovery dictionaries.
        """
        places = sentence.places
        candidates = [
            pattern
            for pattern in self.grammar.patterns_for(places)
            if len(pattern.words) < 2 or all(key in places for word in pattern.words if word for key in word.keys)
        ]
        wordless, with_recovery = self._wordless_rules()
        usual = self.ordinary(candidates, sentence)
        tries: list[tuple[Status, Rules, list[Pattern]]] = [("parsed", wordless, usual)]
        if with_recovery.count > wordless.count or len(candidates) > len(usual):
            tries.append(("recovered", with_recovery, candidates))
        for status, rules, patterns in tries[-1:] if recovering else tries:
            worded = Rules(patterns)
            for prune in (True, False):
                chart = Chart(
                    sentence, rules, worded, prune=prune, keep_all=keep_all, pause=self.pause, budget=self.budget
                )
                yield Parse(status, chart, [], candidates)
                if not any(removal.why == "dictionary" for removal in chart.cells.removals):
                    break

    def ordinary(self, candidates: list[Pattern], sentence: Sentence) -> list[Pattern]:
        """Those that the first try may use."""
        grammar = self.grammar
        usual = [pattern for pattern in candidates if pattern.rank < grammar.ordinary]
        has_lexicons = grammar.first_lexicon < grammar.ordinary
        return filling_gaps(usual, grammar.first_lexicon, sentence) if has_lexicons else usual

    @staticmethod
    def pieces(tree: Node, sentence: Sentence) -> list[Node | int]:
        """A whole parse, and the final mark if no pattern took it."""
        return [tree, *range(tree.end, len(sentence))]

    def render(self, pieces: Sequence[Node | int], chart: Chart, category: str, only: Pattern | None = None) -> Output:
        sentence = chart.sentence
        root = TargetNode("", Features.of({}))
        for piece in pieces:
            if isinstance(piece, Node):
                root.children.append(generate(piece, sentence, chart.cells.blocked, self.style, only))
            elif any(map(str.isalnum, text := sentence.tokens[piece].text)):
                root.children.append(TargetWord(text, sentence.readings[piece][0].features, carried=True))
            else:
                root.children.append(TargetWord(self.target.punctuation(text), _PUNCTUATION, fixed=True))
        edits = self.post.apply(root)
        words = root.words()
        spellings = self.target.inflect([Leaf(word.text, word.features, word.fixed, word.carried) for word in words])
        for word, spelling in zip(words, spellings, strict=True):
            word.spelling = spelling
        # What is written as a bare phrase, in lower case and with no final mark, gets no capital.
        is_sentence = category == self.start and (sentence.has_final_mark or not sentence.text[:1].islower())
        return Output(self.target.join(spellings, is_sentence), root, edits)

    def _wordless_rules(self) -> tuple[Rules, Rules]:
        patterns = self.grammar.wordless
        if self._wordless is None or self._wordless[0] is not patterns:
            ordinary = [pattern for pattern in patterns if pattern.rank < self.grammar.ordinary]
            rules = Rules(ordinary)
            self._wordless = patterns, rules, rules if len(ordinary) == len(patterns) else Rules(patterns)
        return self._wordless[1:]

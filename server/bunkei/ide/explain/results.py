"""What an explanation holds. All of it is plain data, which `dataclasses.asdict` makes ready for JSON."""

from dataclasses import dataclass
from typing import Literal

from bunkei.engine.analysis import Status
from bunkei.engine.ranks import Rank

Cause = Literal[
    "applied", "no-dictionary", "broken", "unary-cycle", "recovery-not-needed", "word-absent", "not-built",
    "condition-failed", "pruned", "overridden", "lost", "unused", "side-not-chosen", "over-budget", "memory",
    "lexicon-not-needed", "passed-over", "not-reached",
]  # fmt: skip

Fate = Literal["used", "unused", "overridden", "pruned"]

_STEPS = {
    1: "dictionary order",
    2: "override",
    3: "fewest - patterns",
    4: "fewest unmarked patterns",
    5: "fewest patterns",
    6: "highest weight",
    7: "file order",
}


@dataclass(frozen=True)
class Reference:
    """An entry or a post-generator rule."""

    file: str
    """Absolute."""
    line: int
    """From 1."""
    label: str
    """A short FILE:LINE."""
    text: str


@dataclass(frozen=True)
class Reading:
    lemma: str
    features: str


@dataclass(frozen=True)
class Token:
    text: str
    readings: tuple[Reading, ...]


@dataclass(frozen=True)
class TreeNode:
    """A tree is a flat list of these, top-down and left to right, so that no depth is too great to write out."""

    depth: int
    label: str
    """A category, or a word as it is spelt."""
    features: str
    lemma: str | None = None
    """Only a word has one."""
    pattern: Reference | None = None
    link: int | None = None
    """The same for a source phrase and the target phrase made from it."""


@dataclass(frozen=True)
class Applied:
    pattern: Reference
    phrases: tuple[str, ...]


@dataclass(frozen=True)
class Rival:
    kind: Literal["pattern", "split", "reading", "side"]
    """Other patterns, the same ones nested otherwise, another reading of a word, or another target side."""
    step: int | None
    """Of the ranking. None for a target side that lost on its conditions."""
    phrase: str
    patterns: tuple[Reference, ...]
    winners: tuple[Reference, ...]
    reason: str
    figures: tuple[float, float] | None
    """The rival's and the winner's, at a step that counts."""
    translation: str
    is_whole: bool
    """Whether `translation` is of the sentence, and not just of the phrase."""
    topic: str | None = None
    """The active topic that decided against it."""

    @property
    def verdict(self) -> str:
        if self.topic:
            return f"lost at step {self.step}, to the topic {self.topic}"
        return f"lost at step {self.step}, {_STEPS[self.step]}" if self.step else "target side not chosen"


@dataclass(frozen=True)
class Candidate:
    """A translation that a learned dictionary offers."""

    translation: str
    rank: Rank
    score: float
    """The sum of the next two."""
    weights: float
    language_model: float
    hand_written_words: int
    """How many source words the dictionaries above translate. More of them beat any score."""
    unseen: tuple[str, ...]
    """Its trigrams that the corpus lacks."""
    patterns: tuple[Reference, ...]
    """Those that the winner does not use."""

    @property
    def summary(self) -> str:
        said = f"rank {self.rank}, score {self.score:g} = weights {self.weights:g}"
        said += f" + language model {self.language_model:g}"
        count = self.hand_written_words
        return said + f"; {count} word{'s' * (count > 1)} by hand-written patterns, which come first" * bool(count)


@dataclass(frozen=True)
class Span:
    """One translation of a run of words, taken by itself."""

    start: int
    end: int
    """Its tokens are `tokens[start:end]`."""
    phrase: str
    categories: tuple[str, ...]
    translation: str
    fate: Fate
    pattern: Reference
    by: Reference | None
    """What overrode or pruned it."""

    @property
    def place(self) -> str:
        """Counted from 1."""
        return f"{self.start + 1}-{self.end}" if self.end > self.start + 1 else str(self.end)


@dataclass(frozen=True)
class Subtree:
    """A child that was stored in a feature."""

    phrase: str
    category: str
    stored_by: Reference
    generated_by: Reference | None
    generated_in: str | None
    """The source phrase whose translation has it. Both are None if it was left out."""
    is_moved: bool

    @property
    def whereabouts(self) -> str:
        if self.is_moved:
            return f'generated in the translation of "{self.generated_in}"'
        return "generated in the phrase that stored it" if self.generated_by else "left out with the phrase around it"


@dataclass(frozen=True)
class Fragment:
    text: str
    category: str | None
    """None for a word that no phrase covers."""


@dataclass(frozen=True)
class Miss:
    pattern: Reference
    category: str
    phrase: str
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class PostEdit:
    rule: Reference
    before: tuple[str, ...]
    after: tuple[str, ...]


@dataclass(frozen=True)
class WhyNot:
    pattern: Reference
    cause: Cause
    reason: str
    rival: Rival | None = None
    candidate: Candidate | None = None
    """The best that uses the pattern, if scores decided."""


@dataclass(frozen=True)
class SentenceExplanation:
    source: str
    translation: str
    status: Status
    attempt: str
    """Which try succeeded."""
    notes: tuple[str, ...]
    """What was left out, and why."""
    tokens: tuple[Token, ...]
    source_tree: tuple[TreeNode, ...]
    target_tree: tuple[TreeNode, ...]
    patterns: tuple[Applied, ...]
    rivals: tuple[Rival, ...]
    edits: tuple[PostEdit, ...]
    unknown: tuple[str, ...]
    fragments: tuple[Fragment, ...]
    """If there is no ordinary parse, what the ordinary dictionaries do build."""
    misses: tuple[Miss, ...]
    """Nearest first."""
    why_not: WhyNot | None
    candidates: tuple[Candidate, ...]
    """If a learned dictionary gave the translation: the winner, and the best that say something else."""
    passed_over: tuple[Rank | None, ...]
    """The rank of what each learned dictionary offered in vain, or None if it had nothing."""
    spans: tuple[Span, ...]
    subtrees: tuple[Subtree, ...]
    topics: tuple[str, ...]
    """The active ones, best first."""
    deciding_topics: tuple[str, ...]
    """Those without which it would get other entries."""
    topics_guessed: bool

    @property
    def topic_summary(self) -> str:
        if not self.topics:
            return "Topics: the text suggests none." * self.topics_guessed
        decided = f"decided by {', '.join(self.deciding_topics)}" if self.deciding_topics else "none decided anything"
        return f"Topics{', with those guessed' * self.topics_guessed}: {', '.join(self.topics)}; {decided}."


@dataclass(frozen=True)
class Explanation:
    source: str
    translation: str
    category: str
    source_language: str
    target_language: str
    sentences: tuple[SentenceExplanation, ...]

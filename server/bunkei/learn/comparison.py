"""Our translations beside another system's, and the two combined by rank."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bunkei.engine.ranks import RANKS, Rank
from bunkei.learn.evaluation import Attempt, by_rank
from bunkei.learn.scores import PValues, Scorer


@dataclass(frozen=True)
class Side:
    bleu: float
    chrf: float
    nist: float


@dataclass(frozen=True)
class Contest:
    """Two systems on the same sentences. With none there are no scores, and with few no test."""

    sentences: int = 0
    ours: Side | None = None
    theirs: Side | None = None
    p: PValues | None = None


@dataclass(frozen=True)
class Comparison:
    all: Contest
    ranks: dict[str, Contest]


@dataclass(frozen=True)
class Combination:
    rank: Rank
    from_ours: int
    from_theirs: int
    all: Contest
    """Its `ours` is the combined output."""


def is_kept(attempt: Attempt, least: Rank) -> bool:
    return attempt.rank is not None and RANKS.index(attempt.rank) <= RANKS.index(least)


def compare(attempts: Sequence[Attempt], theirs: Mapping[str, str], scorer: Scorer) -> Comparison:
    """`theirs` has a translation for each source."""

    def contest(some: Sequence[Attempt]) -> Contest:
        return _contest(some, [a.translation for a in some], theirs, scorer)

    whole = contest(attempts)
    groups = by_rank(attempts).items()
    return Comparison(whole, {rank: whole if len(some) == len(attempts) else contest(some) for rank, some in groups})


def combine(attempts: Sequence[Attempt], theirs: Mapping[str, str], least: Rank, scorer: Scorer) -> Combination:
    combined = [a.translation if is_kept(a, least) else theirs[a.sentence.source] for a in attempts]
    kept = sum(is_kept(a, least) for a in attempts)
    return Combination(least, kept, len(attempts) - kept, _contest(attempts, combined, theirs, scorer))


def _contest(attempts: Sequence[Attempt], ours: Sequence[str], theirs: Mapping[str, str], scorer: Scorer) -> Contest:
    if not attempts:
        return Contest()
    others = [theirs[a.sentence.source] for a in attempts]
    references = [a.sentence.references for a in attempts]
    one, other = (Side(s.bleu, s.chrf, s.nist) for s in (scorer.score(texts, references) for texts in (ours, others)))
    return Contest(len(attempts), one, other, scorer.test(ours, others, references))

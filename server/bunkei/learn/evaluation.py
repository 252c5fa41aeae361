"""Translates sentences that have references, and sums up how it went."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean, median
from time import perf_counter

from bunkei.engine.analysis import STATUSES, Status, worst
from bunkei.engine.ranks import RANKS, Rank, lowest
from bunkei.learn.gaps import constructions
from bunkei.learn.pairs import Sentence
from bunkei.learn.scores import Scorer
from bunkei.model.words import fold
from bunkei.project.project import Project

UNRANKED = "unranked"


@dataclass(frozen=True)
class Attempt:
    sentence: Sentence
    translation: str
    status: Status
    seconds: float
    over_budget: bool
    unknown: dict[str, str]
    """Each folded word, with its spelling here."""
    constructions: dict[str, str]
    rank: Rank | None


@dataclass(frozen=True)
class Group:
    """The sentences of one status or rank. With none, there are no scores."""

    sentences: int = 0
    share: float = 0.0
    bleu: float | None = None
    chrf: float | None = None
    nist: float | None = None


@dataclass(frozen=True)
class Gap:
    name: str
    count: int
    example: str
    """The shortest sentence that has it."""
    words: str
    """The part of the example that it is."""


@dataclass(frozen=True)
class Evaluation:
    sentences: int
    references: int
    bleu: float
    chrf: float
    nist: float
    signatures: dict[str, str]
    statuses: dict[Status, Group]
    ranks: dict[str, Group]
    median_ms: float
    mean_ms: float
    over_budget: int
    sentences_with_unknown: int
    distinct_unknown: int
    distinct_constructions: int
    unknown: list[Gap]
    constructions: list[Gap]


def attempt(project: Project, sentence: Sentence, category: str | None = None) -> Attempt:
    translator = project.translator
    started = perf_counter()
    analyses = translator.translate(sentence.source, category)
    translation = translator.join(analyses)
    seconds = perf_counter() - started
    return Attempt(
        sentence,
        translation,
        worst(analysis.status for analysis in analyses),
        seconds,
        any(analysis.parse.chart.is_over_budget for analysis in analyses),
        {fold(word): word for analysis in analyses for word in analysis.unknown},
        {name: words for analysis in analyses for name, words in constructions(analysis).items()},
        lowest(analysis.rank for analysis in analyses),
    )


def by_rank(attempts: Sequence[Attempt]) -> dict[str, list[Attempt]]:
    """Every rank, best first, and then the unranked."""
    return {rank or UNRANKED: [a for a in attempts if a.rank == rank] for rank in (*RANKS, None)}


def evaluate(attempts: Sequence[Attempt], scorer: Scorer, top: int) -> Evaluation:
    """Of at least one attempt. `top` is the length of each list of gaps."""
    whole = scorer.score([a.translation for a in attempts], [a.sentence.references for a in attempts])

    def group(some: Sequence[Attempt]) -> Group:
        if not some:
            return Group()
        scores = whole
        if len(some) < len(attempts):
            scores = scorer.score([a.translation for a in some], [a.sentence.references for a in some])
        return Group(len(some), len(some) / len(attempts), scores.bleu, scores.chrf, scores.nist)

    unknown = _ranked((a.sentence.source, a.unknown) for a in attempts)
    failed = _ranked((a.sentence.source, a.constructions) for a in attempts)
    return Evaluation(
        sentences=len(attempts),
        references=sum(len(a.sentence.references) for a in attempts),
        bleu=whole.bleu,
        chrf=whole.chrf,
        nist=whole.nist,
        signatures=whole.signatures,
        statuses={status: group([a for a in attempts if a.status == status]) for status in STATUSES},
        ranks={rank: group(some) for rank, some in by_rank(attempts).items()},
        median_ms=median(a.seconds for a in attempts) * 1000,
        mean_ms=fmean(a.seconds for a in attempts) * 1000,
        over_budget=sum(a.over_budget for a in attempts),
        sentences_with_unknown=sum(bool(a.unknown) for a in attempts),
        distinct_unknown=len(unknown),
        distinct_constructions=len(failed),
        unknown=unknown[:top],
        constructions=failed[:top],
    )


def _ranked(found: Iterable[tuple[str, dict[str, str]]]) -> list[Gap]:
    places: dict[str, list[tuple[int, str, str]]] = {}
    for source, gaps in found:
        for name, words in gaps.items():
            places.setdefault(name, []).append((len(source), source, words))
    ranked = [Gap(name, len(examples), *min(examples)[1:]) for name, examples in places.items()]
    return sorted(ranked, key=lambda gap: (-gap.count, gap.name))

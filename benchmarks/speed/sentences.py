"""Time for a sentence, ours and NLTK's. Each function is meant for a process of its own."""

import re
from itertools import cycle
from pathlib import Path
from random import Random
from time import perf_counter
from typing import NamedTuple

from .report import require

SAMPLE = 60
LENGTHS = range(6, 61, 6)


class Timed(NamedTuple):
    words: int
    seconds: float
    status: str
    over_budget: bool


def _shuffled(folder: Path) -> list[str]:
    """The first only loads the analysers, and the next are the sample."""
    sentences = (folder / "sentences.txt").read_text("utf-8").splitlines()
    Random(1).shuffle(sentences)
    return sentences


def translated(project: Path | str, sentences: list[str], cache: bool = True) -> list[Timed]:
    """All but the first, once each, until one goes past the budget."""
    import bunkei

    loaded, times = bunkei.load(project, cache=cache), []
    loaded.translate(sentences[0])
    for sentence in sentences[1:]:
        start = perf_counter()
        result = loaded.translate(sentence)
        times.append(Timed(len(sentence.split()), perf_counter() - start, result.status, result.over_budget))
        require(result.translation, f"no translation of {sentence!r}")
        if result.over_budget:
            break
    return times


def ours(folder: Path) -> list[float]:
    sentences = _shuffled(folder)
    times = translated(folder / "project", sentences, cache=False)
    for sentence, timed in zip(sentences[1:], times, strict=False):
        require(timed.status == "parsed", f"Bunkei has no parse of {sentence!r}")
    return [timed.seconds for timed in times]


def nltks(folder: Path) -> tuple[float, list[float]]:
    """The time to load, and to fill the chart for each sentence of the sample. No tree is read out."""
    from nltk.featstruct import TYPE
    from nltk.grammar import FeatureGrammar
    from nltk.parse import FeatureChartParser

    start = perf_counter()
    parser = FeatureChartParser(FeatureGrammar.fromstring((folder / "peer.fcfg").read_text("utf-8")))
    loading, times = perf_counter() - start, []
    for sentence in _shuffled(folder)[: SAMPLE + 1]:
        words, start = sentence.split(), perf_counter()
        chart = parser.chart_parse(words)
        times.append(perf_counter() - start)
        whole = [edge.lhs() for edge in chart.select(start=0, end=len(words), is_complete=True)]
        require(any(left[TYPE] == "S" for left in whole), f"NLTK has no parse of {sentence!r}")
    return loading, times[1:]


def chain(opening: str, nouns: list[str], prepositions: list[str], length: int) -> str:
    """`length` words: a subject and verb, then nouns joined in turn by a preposition and by "and"."""
    rng = Random(length)
    words = [*opening.split(), rng.choice(nouns)]
    for is_coordinated in cycle((False, True)):
        if (left := length - len(words)) < 2:
            break
        link = "and" if is_coordinated else rng.choice(prepositions)
        words += [link, *["the"] * (left == 3 or left > 4), rng.choice(nouns)]
    return " ".join(words)


def chains(project: Path | None) -> list[str]:
    """Of a generated project's words, or en-ja's: one to load the analysers, one for each length, then huge ones."""
    if project is None:
        opening, nouns, prepositions = "I saw the", ["girl", "dog", "bird", "song", "book"], ["in", "with", "of"]
    else:
        text = (project / "grammar.pat").read_text("utf-8") + (project / "vocabulary.pat").read_text("utf-8")
        nouns = re.findall(r"\[en:N (\w+):", text)
        prepositions = re.findall(r"\[en:PP (\w+) \[1:NP\]\]", text)
        verb = re.findall(r"\[en:VP (\w+):pos=v:\* \[1:NP\]\]", text)[0]
        opening = f"{nouns[0]} {verb} the"
    return [chain(opening, nouns, prepositions, length) for length in (4, *LENGTHS, 1000, 4000)]


def plot(series: dict[str, list[Timed]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for label, times in series.items():
        axes.plot([timed.words for timed in times], [timed.seconds * 1000 for timed in times], "o-", label=label)
    axes.set(xlabel="Words", ylabel="Milliseconds", title="Coordination and prepositional phrases", xlim=0, ylim=0)
    axes.grid(alpha=0.3)
    axes.legend()
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=110)

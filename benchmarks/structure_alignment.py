"""Scores structure alignment against gold trees of both languages: `python benchmarks/structure_alignment.py`.

docs/structure-alignment.md defines the measures.
"""

import time
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from bunkei.errors import BunkeiError
from bunkei.languages import Token, language
from bunkei.learn.alignment import Links, align
from bunkei.learn.corpus import Pair, read_corpus
from bunkei.learn.steps import silently
from bunkei.learn.structures.chances import WordChances
from bunkei.learn.structures.itg import BEAM
from bunkei.learn.structures.itg_chart import Chart
from bunkei.learn.structures.itg_shaping import Derivation, shaped
from bunkei.learn.structures.parsing import guides
from bunkei.learn.structures.treebanks import read_conllu
from bunkei.learn.structures.treebanks_matching import Parsed, carried_over
from bunkei.learn.structures.trees import Brackets, Span
from bunkei.model.words import fold

Cell = tuple[Span, Span]
PAPERS_LONGEST = 25


class Case(NamedTuple):
    pair: Pair
    chances: list[list[float]]
    english: Brackets
    chinese: Brackets
    sure: Links
    """The links that the aligner found in both directions."""


def trimmed(span: Span, gold: Brackets) -> Span:
    words = [n for n in range(*span) if gold.tags[n] != "Punct"]
    return Span(words[0], words[-1] + 1) if words else Span(0, 0)


def phrases(gold: Brackets) -> set[Span]:
    """Those of several words, without punctuation at their ends. The whole sentence would be a free point."""
    spans = {trimmed(span, gold) for span in gold.phrases} - {trimmed(Span(0, len(gold.tags)), gold)}
    return {span for span in spans if span.end - span.start > 1}


def standard_structures(english: Brackets, chinese: Brackets, sure: Links) -> list[set[Cell]]:
    """Gold phrases that hold the same links. Those that differ only by unlinked words are one structure."""
    links = [(i, j) for i, j in sure if "Punct" not in (english.tags[i], chinese.tags[j])]
    sides: list[dict[Links, list[Span]]] = [{}, {}]
    for side, gold in enumerate((english, chinese)):
        for span in phrases(gold):
            if held := tuple(link for link in links if span.start <= link[side] < span.end):
                sides[side].setdefault(held, []).append(span)
    return [{(a, b) for a in spans for b in sides[1][held]} for held, spans in sides[0].items() if held in sides[1]]


def binary_cells(root: Derivation) -> Iterator[Cell]:
    """Every node before flattening, both with and without the empty target words at its ends."""

    def links(step: Derivation) -> list[int]:
        return [step.link] if step.link is not None else [j for child in step.children for j in links(child)]

    if linked := links(root):
        yield from ((root.source, root.target), (root.source, Span(min(linked), max(linked) + 1)))
    for child in root.children:
        yield from binary_cells(child)


def counts(case: Case, source: Brackets | None, target: Brackets | None) -> Counter[str]:
    def cells(found: Iterable[Cell]) -> set[Cell]:
        return {(trimmed(one, case.english), trimmed(other, case.chinese)) for one, other in found}

    derivation = Chart(case.chances, source, target, BEAM).derivation()
    nodes = cells((node.source, node.target) for node in shaped(derivation, source, target).walk())
    binary = nodes | cells(binary_cells(derivation))
    standard = standard_structures(case.english, case.chinese, case.sure)
    english, chinese = phrases(case.english), phrases(case.chinese)
    return Counter(
        standard=len(standard),
        obtained=sum(bool(each & nodes) for each in standard),
        binary=sum(bool(each & binary) for each in standard),
        chinese=len(chinese),
        paired=len({other for one, other in nodes if one in english and other in chinese}),
    )


def by_engine(cases: Sequence[Case]) -> Iterator[Brackets | None]:
    """Our own grammar's brackets, over the treebank's words."""
    english = language("en")
    guide = guides(english, language("zh"))
    for case in cases:
        text, words, tokens = case.pair.source_text, case.pair.source, list[Token]()
        for word in words:
            start = tokens[-1].end + 1 if tokens else 0
            tokens.append(Token(word, start, start + len(word)))
        ours = tuple(text[token.start : token.end] for token in english.tokenise(text) if token.text.strip())
        brackets = guide(case.pair)[0]
        yield brackets and carried_over(Parsed(ours, brackets), " ".join(words), tokens)


def read_cases(data: Path) -> list[Case]:
    # The treebank is in traditional characters, and Tatoeba in simplified ones.
    simplified = import_module("opencc").OpenCC("t2s").convert
    trees = [*zip(*(read_conllu(data / "ud-pud" / f"{code}.conllu") for code in ("en", "zh")), strict=True)]
    pairs = [
        Pair(n, one.text, other.text, tuple(map(fold, one.words)), tuple(map(simplified, other.words)))
        for n, (one, other) in enumerate(trees, 1)
    ]
    languages = language("en"), language("zh")
    pairs += read_corpus([data / "tatoeba-en-zh" / "train.tsv"], *languages).pairs
    alignment = align(pairs, *languages, 2, silently)
    chances, cases = WordChances(pairs, alignment), []
    for n, (one, other) in enumerate(trees):
        sure = tuple(sorted({*alignment.forward[n]} & {*alignment.backward[n]}))
        cases.append(Case(pairs[n], chances.of(pairs[n], alignment.both[n]), one.brackets, other.brackets, sure))
    return cases


def report(name: str, cases: Sequence[Case], guidance: Iterable[tuple[Brackets | None, Brackets | None]]) -> None:
    brackets, started = list(guidance), time.process_time()
    found = [counts(case, *guide) for case, guide in zip(cases, brackets, strict=True)]
    spent, total = time.process_time() - started, sum(found, Counter[str]())
    short = sum((n for n, c in zip(found, cases, strict=True) if len(c.pair.source) <= PAPERS_LONGEST), Counter[str]())
    print(
        f"{name:14} accuracy {total['obtained'] / total['standard']:.1%} of {total['standard']},"
        f" up to {PAPERS_LONGEST} words {short['obtained'] / (short['standard'] or 1):.1%},"
        f" unflattened {total['binary'] / total['standard']:.1%};"
        f" trees only {total['paired'] / total['chinese']:.1%} of {total['chinese']};"
        f" {1000 * spent / len(cases):.0f} ms a pair",
        flush=True,
    )


def report_pruning(cases: Sequence[Case]) -> None:
    short = [case for case in cases if len(case.pair.source) <= PAPERS_LONGEST]
    same = sum(len({Chart(c.chances, c.english, None, beam).score for beam in (BEAM, None)}) == 1 for c in short)
    print(f"pruning keeps the best score in {same} of the {len(short)} pairs of up to {PAPERS_LONGEST} words")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=Path("../shared/data"))
    parser.add_argument("--engine", action="store_true", help="also guide by our own English grammar")
    parser.add_argument("--pruning", action="store_true", help="also compare with the exact parser")
    options = parser.parse_args()
    try:
        cases = read_cases(options.data)
    except (BunkeiError, ImportError) as error:
        parser.error(str(error))
    report("no guidance", cases, ((None, None) for _ in cases))
    report("English", cases, ((case.english, None) for case in cases))
    report("both", cases, ((case.english, case.chinese) for case in cases))
    if options.pruning:
        report_pruning(cases)
    if options.engine:
        report("our English", cases, ((brackets, None) for brackets in by_engine(cases)))


if __name__ == "__main__":
    main()

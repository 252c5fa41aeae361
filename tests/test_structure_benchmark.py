"""The measure of structure alignment, on a pair small enough to count by eye."""

from importlib import import_module
from pathlib import Path

import pytest

from bunkei.learn.structures.trees import Brackets, Span


@pytest.fixture
def measure(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent.parent / "benchmarks")
    return import_module("structure_alignment")


def gold(words, *spans):
    return Brackets({Span(*span): "P" for span in spans}, ("N",) * words + ("Punct",))


def test_a_standard_structure_is_two_gold_phrases_with_the_same_links(measure):
    english, chinese = gold(5, (0, 6), (0, 2), (2, 5), (3, 5)), gold(4, (0, 5), (0, 2), (2, 4))
    links = ((0, 2), (1, 3), (3, 0), (4, 1), (5, 4))
    found = measure.standard_structures(english, chinese, links)
    assert sorted(map(sorted, found)) == [[((0, 2), (2, 4))], [((2, 5), (0, 2)), ((3, 5), (0, 2))]]
    assert measure.standard_structures(english, chinese, ((0, 2), (1, 0), (3, 1), (4, 3))) == []


def test_only_nodes_of_the_tree_are_counted(measure):
    brackets = gold(3, (0, 4), (1, 3))
    chances = [[0.5 * (i == j) for j in range(4)] for i in range(4)]
    case = measure.Case(None, chances, brackets, brackets, tuple((i, i) for i in range(4)))
    guided, unguided = measure.counts(case, brackets, None), measure.counts(case, None, None)
    assert (guided["standard"], guided["obtained"], guided["paired"]) == (1, 1, 1)
    assert (unguided["standard"], unguided["obtained"], unguided["paired"]) == (1, 0, 0)

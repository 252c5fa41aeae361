"""However long the input, there is an answer that has all its words."""

import pytest

import bunkei
from bunkei.engine import forest
from helpers import write

AMBIGUOUS = "[en:S [1:S] [2:S]] [ja:S [1:S] [2:S]];\n[en:S a] [ja:S あ];\n"


@pytest.mark.parametrize(("words", "status"), [(60, "parsed"), (200, "partial"), (2000, "partial")])
def test_past_the_budget_there_are_fragments(tmp_path, words, status):
    result = bunkei.load(write(tmp_path, AMBIGUOUS)).translate("a " * words)
    assert (result.status, result.over_budget) == (status, status == "partial")
    assert result.translation.count("あ") == words


@pytest.mark.parametrize(
    ("pattern", "text"), [("[1:S] b", "a" + " b" * 3000), ("b [1:S]", "b " * 3000 + "a")], ids="lr"
)
def test_a_tree_deeper_than_the_stack(tmp_path, pattern, text):
    project = bunkei.load(write(tmp_path, f"[en:S {pattern}] [ja:S [1:S] い];\n[en:S a] [ja:S あ];\n"))
    result = project.translate(text)
    assert (result.status, result.translation.count("い")) == ("parsed", 3000)


def test_one_huge_word_is_carried_over(tmp_path):
    word = "x" * 40_000
    assert bunkei.load(write(tmp_path, AMBIGUOUS)).translate(word).unknown == (word,)


def test_ties_between_deep_trees_do_not_walk_them_again(tmp_path, monkeypatch):
    patterns = """
        [en:X:kind=one a] [ja:X あ]; [en:X:kind=two a] [ja:X か];
        [en:X [1:X:*] b] [ja:X [1:X:*] い];
        [en:S [1:X] b] [ja:S [1:X] う];
    """
    project = bunkei.load(write(tmp_path, {"a.pat": patterns, "a.fdt": "feature kind = one | two; X = { kind };"}))
    walked, children = [], forest.Step.children
    monkeypatch.setattr(forest.Step, "children", lambda *given: walked.append(1) or children(*given))
    result = project.translate("a" + " b" * 1000)
    assert (result.status, result.translation[0]) == ("parsed", "あ")
    assert len(walked) < 20_000

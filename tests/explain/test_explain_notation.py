"""Strings, stored subtrees and conditions on source children, as `explain` shows them."""

import pytest

from bunkei.cli.explaining import describe
from bunkei.ide.explain import body_html, explain
from bunkei.project.workspace import Workspace
from helpers import write

TABLE = """
feature owned = subtree;
feature label = string;
feature focus = yes no;
"""
PATTERNS = """
[en:N roof:label=top:*] [ja:N 屋根:*];
[en:N house:focus=yes:*] [ja:N 家:*];
[en:NP [1:N:*]] [ja:NP:owned={O} [{O}:NP] [1:N:*]];
[en:N:owned={O} [1:N:*] of [2:NP:subtree={O}]] [ja:N [1:N:*]];
[en:S see [1:NP]] [ja:S:1.focus=yes [1:NP] "こそ"] [ja:S:1.label=top [1:NP] "まで"] [ja:S [1:NP] "を"];
[en:S just [1:N]] [ja:S [1:N]];
[en:S drop [1:N]] [ja:S "無"] @drop=1;
"""


@pytest.fixture
def project(tmp_path):
    return Workspace(False).named(write(tmp_path, {"features.fdt": TABLE, "main.pat": PATTERNS}))


def test_the_source_tree_has_strings_and_subtrees(project):
    tree = explain(project, "see roof of house").sentences[0].source_tree
    features = next(node.features for node in tree if node.label == "NP")
    assert "label=top" in features and "owned=«house»" in features
    assert "label=top" in next(node.features for node in tree if node.label == "roof")


@pytest.mark.parametrize(
    ("text", "line", "whereabouts"),
    [
        ("see roof of house", 3, 'generated in the translation of "roof of house"'),
        ("just roof of house", 4, "generated in the phrase that stored it"),
        ("drop roof of house", None, "left out with the phrase around it"),
    ],
)
def test_a_stored_subtree_is_traced(project, text, line, whereabouts):
    explanation = explain(project, text)
    (stored,) = explanation.sentences[0].subtrees
    assert (stored.phrase, stored.stored_by.line) == ("house", 4)
    assert (stored.generated_by and stored.generated_by.line, stored.whereabouts) == (line, whereabouts)
    assert whereabouts in describe(explanation) and "Stored subtrees" in body_html(explanation)


def test_a_side_is_explained_by_its_source_child(project):
    rivals = explain(project, "see roof").sentences[0].rivals
    reasons = {rival.translation: rival.reason for rival in rivals if rival.phrase == "see roof"}
    child = """the source's [1:NP], "roof","""
    chosen = f"for the chosen side, {child} has label=top"
    assert reasons == {
        "屋根こそ": f"its target side 1 wants focus=yes, but {child} has no focus; {chosen}",
        "屋根を": f"its target side 3 would do, but side 2 comes first and its conditions hold; {chosen}",
    }

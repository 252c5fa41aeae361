"""The translations of the spans that the parser found."""

from bunkei.cli.explaining import describe
from bunkei.ide.explain import body_html, explain
from bunkei.ide.explain.spans import MOST_SPANS
from bunkei.project.workspace import Workspace
from helpers import write

IDIOM = """
[en:V kick] [ja:V 蹴る];
[en:N bucket] [ja:N バケツ] @weight=1;
[en:N bucket] [ja:N 桶];
[en:S [1:V] the [2:N]] [ja:S [2:N] を [1:V]] @name=plain;
[en:S kick the bucket] [ja:S 死ぬ] @overrides=plain;
[en:N [1:N] [2:N]] [ja:N [1:N] [2:N]];
"""


def explained(tmp_path, files, text, category=None):
    return explain(Workspace(False).named(write(tmp_path, files)), text, category)


def rows(explanation):
    return [(s.start, s.end, s.translation, s.fate, s.by and s.by.line) for s in explanation.sentences[0].spans]


def test_every_span_is_translated_and_the_overridden_marked(tmp_path):
    explanation = explained(tmp_path, IDIOM, "kick the bucket")
    assert rows(explanation) == [
        (0, 1, "蹴る", "unused", None),
        (2, 3, "バケツ", "unused", None),
        (2, 3, "桶", "unused", None),
        (0, 3, "死ぬ", "used", None),
        (0, 3, "バケツを蹴る", "overridden", 5),
    ]
    assert "main.pat:4  overridden by " in describe(explanation)
    assert '<del lang="ja">バケツを蹴る</del>' in body_html(explanation)


def test_an_overridden_entry_of_a_pool_is_listed(tmp_path):
    text = "[en:S a] [ja:S あ];\n[en:S a] [ja:S い] @name=second;\n[en:X a] [ja:X う] @overrides=second;\n"
    assert (0, 1, "い", "overridden", 3) in rows(explained(tmp_path, text, "a"))


def test_a_pruned_span_names_the_earlier_dictionary(tmp_path):
    files = {
        "bunkei.toml": 'dictionaries = ["a.pat", "b.pat"]',
        "a.pat": "[en:S a] [ja:S あ];",
        "b.pat": "[en:S a] [ja:S い];",
    }
    assert rows(explained(tmp_path, files, "a")) == [(0, 1, "あ", "used", None), (0, 1, "い", "pruned", 1)]


def test_a_long_sentence_is_bounded_and_listed_on_request(tmp_path):
    explanation = explained(tmp_path, IDIOM, " ".join(["bucket"] * 22), "N")
    sentence = explanation.sentences[0]
    runs = {(span.start, span.end) for span in sentence.spans}
    assert len(runs) == MOST_SPANS and (0, 22) in runs
    assert any(note.startswith("200 of 253 spans") for note in sentence.notes)
    assert "--spans lists" in describe(explanation) and "1-22" not in describe(explanation)
    assert "1-22" in describe(explanation, spans=True)

import re
from pathlib import Path

import pytest

from bunkei.cli.scoring import comparison_lines, score_lines
from bunkei.errors import InputError
from bunkei.learn.comparison import combine, compare
from bunkei.learn.evaluation import Attempt, evaluate
from bunkei.learn.outputs import Outputs, read_outputs
from bunkei.learn.pairs import Sentence, read_pairs
from bunkei.learn.scores import Scorer


@pytest.fixture
def read(tmp_path):
    pairs, path = tmp_path / "pairs.tsv", tmp_path / "theirs"
    pairs.write_text("one\tegy\none\t1\n\nbroken\ntwo\tkettő\n", "utf-8")
    sentences, _ = read_pairs(pairs)

    def read(text, column=None):
        path.write_bytes(text.encode())
        outputs = read_outputs(path, column, pairs, sentences)
        outputs.require(sentences, pairs)
        return [outputs.by_source[sentence.source] for sentence in sentences]

    return read


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("a\nb", None),
        ("\ufeffa\r\nb\r\n\r\n", None),
        ("a\nx\nx\nb\n", None),
        ("a\nx\n\nx\nb\n", None),
        ("two\tb\nthree\tx\none\ta\none\tx\n", None),
        ("source\toutput\none\ta\ntwo\tb\n", None),
        ("source\told\tnew\none\tx\ta\ntwo\t\tb\n", "new"),
        ("one\told\tnew\none\tx\ta\ntwo\t\tb\n", "new"),
        ('"one"\t"x"\t"a"\n"two"\t"x"\t"b"\n', "3"),
    ],
)
def test_layouts(read, text, column):
    assert read(text, column) == ["a", "b"]


def test_a_blank_line_is_an_empty_translation(read):
    assert (read("\nb\n"), read("a\n\n"), read("one\ta\ntwo\t\n")) == (["", "b"], ["a", ""], ["a", ""])


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("\n", None, "no translation"),
        ("a\nb\nc\n", None, "lines is 3; it needs one for each of the 2 distinct sources"),
        ("a\nb\n", "2", "--column needs a TSV"),
        ("one\ta\n", None, "lacks 1 of the 2 sources, such as 'two'"),
        ("en\told\tnew\none\tx\ta\n", None, "--column: 'old', 'new' or a number from 2 to 3"),
        ("en\told\none\ta\n", "new", "'new' is not a column of output; give 'old' or 2"),
        ("one\ta\ntwo\tb\n", "1", "'1' is not a column"),
        ("one\ta\ntwo\tb\n", "3", "'3' is not a column"),
        ("one\tx\ta\ntwo\tb\n", "3", ":2: the row has no column 3"),
    ],
)
def test_mismatched_files(read, text, column, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(text, column)


@pytest.fixture
def systems():
    """Ours is right only at rank A, and theirs everywhere else."""
    attempts, theirs = [], {}
    for n, rank in enumerate(["A"] * 12 + ["C"] * 6 + [None] * 2):
        right, wrong = f"a b c d {n}", "w x y z"
        ours, theirs[str(n)] = (right, wrong) if rank == "A" else (wrong, right)
        attempts.append(Attempt(Sentence(str(n), (right,)), ours, "parsed", 0.001 if n else 0.021, False, {}, {}, rank))
    return attempts, theirs


def test_scores_by_rank(systems):
    found = evaluate(systems[0], Scorer("hu"), 0)
    assert (found.median_ms, found.mean_ms) == pytest.approx((1, 2))
    rows = [line.split()[:4] for line in score_lines(found, 0)]
    for row in ("A 12 60.0% 100.0", "B 0 0.0% -", "C 6 30.0% 0.0", "unranked 2 10.0% 0.0"):
        assert row.split() in rows


def test_each_rank_is_compared_on_its_own_sentences(systems):
    found = compare(*systems, Scorer("hu"))
    assert found == compare(*systems, Scorer("hu"))
    assert found.all.p.bleu > 0.05
    rows = [line.split() for line in comparison_lines(Outputs(Path("theirs"), None, {}), found, None)]
    bleu_and_p = {row[0]: (row[2], row[5], row[8]) for row in rows if len(row) == 10}
    assert (bleu_and_p["A"], bleu_and_p["C"]) == (("100.0", "0.0", "0.001"), ("0.0", "100.0", "-"))


@pytest.mark.parametrize(("rank", "kept"), [("A", 12), ("B", 12), ("C", 18), ("D", 18)])
def test_combining(systems, rank, kept):
    found = combine(*systems, rank, Scorer("hu"))
    assert (found.from_ours, found.from_theirs) == (kept, 20 - kept)
    assert (found.all.ours.bleu == pytest.approx(100)) == (kept == 12)


def test_a_system_does_not_differ_from_itself(systems):
    attempts, _ = systems
    p = compare(attempts, {a.sentence.source: a.translation for a in attempts}, Scorer("hu")).all.p
    assert (p.bleu, p.chrf) == (1, 1)

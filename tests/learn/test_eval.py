import json
import math
import subprocess
import sys

import pytest

from bunkei.errors import InputError
from bunkei.learn.outputs import read_outputs
from bunkei.learn.pairs import BadRow, Sentence, read_pairs, sample
from bunkei.learn.scores import Scorer
from helpers import write

PATTERNS = """
    [en:NP goat:pos=n:*] [ja:NP ヤギ:pos=n:*];
    [en:NP cocoa:pos=n:*] [ja:NP ココア:pos=n:*];
    [en:S [1:NP] drink:pos=v:* [2:NP]] [ja:S [1:NP] は:pos=particle [2:NP] を:pos=particle 飲む:pos=v:*];
"""
PAIRS = """
    Goats drink cocoa.\tヤギがココアを飲みます。
    Goats drink cocoa with goats.\tヤギはヤギとココアを飲む。
    Goats drink cocoa.\tヤギはココアを飲む。
    broken
    Cocoa with goats.\tヤギとココア。
    Goats drink lemonade.\tヤギはレモネードを飲む。
    Cocoa.\tココアだ。
"""


@pytest.fixture
def run(tmp_path):
    write(tmp_path, {"bunkei.toml": 'source = "en"\ntarget = "ja"\n', "main.pat": PATTERNS, "pairs.tsv": PAIRS})
    command = [sys.executable, "-m", "bunkei", "eval"]
    return lambda *more: subprocess.run([*command, *more], cwd=tmp_path, capture_output=True, encoding="utf-8")


def test_report_and_output(run, tmp_path):
    done = run("pairs.tsv", "--format", "json", "--output", "out.tsv", "--jobs", "2")
    assert (done.returncode, done.stderr) == (0, "bunkei: pairs.tsv:4: no tab; row left out\n")
    report = json.loads(done.stdout)
    assert (report["sentences"], report["references"]) == (5, 6)
    parsed = report["statuses"]["parsed"]
    assert (parsed["share"], parsed["bleu"], parsed["chrf"]) == pytest.approx((0.2, 100, 100))
    assert report["statuses"]["recovered"]["bleu"] is None
    assert [(gap["name"], gap["count"]) for gap in report["unknown"]] == [("with", 2), ("lemonade", 1)]
    first, *rest = report["constructions"]
    assert first == {"name": '"with" + NP', "count": 2, "example": "Cocoa with goats.", "words": "with goats"}
    assert {gap["name"] for gap in rest} == {'S + "with"', 'NP + "with"', 'NP + "drink"', "NP alone"}
    row = (tmp_path / "out.tsv").read_text("utf-8").split("\n")[0].split("\t")
    assert row == [
        "Goats drink cocoa.",
        "parsed",
        "ヤギはココアを飲む。",
        "ヤギがココアを飲みます。",
        "ヤギはココアを飲む。",
    ]


def test_another_system_alone_and_combined(run, tmp_path):
    run("pairs.tsv", "--output", "first.tsv")
    against = ["pairs.tsv", "--against", "first.tsv", "--column"]
    done = run(*against, "4", "--combine", "d", "--output", "out.tsv", "--format", "json")
    assert "only a learned dictionary gives ranks" in done.stderr
    report = json.loads(done.stdout)
    contest = report["against"]["all"]
    assert (contest["ours"]["bleu"], contest["theirs"]["bleu"]) == pytest.approx((report["bleu"], 100))
    assert report["against"]["ranks"]["unranked"] == contest
    assert (report["combined"]["from_theirs"], report["combined"]["all"]["ours"]) == (5, contest["theirs"])
    assert "Cocoa.\tother\tココアだ。\tココアだ。\n" in (tmp_path / "out.tsv").read_text("utf-8")
    assert "would overwrite the other system's output" in run(*against, "3", "--output", "first.tsv").stderr


def test_a_fragment_is_named_by_the_lowest_category_of_its_chain(run, tmp_path):
    write(tmp_path, {"more.pat": "[en:S [1:NP]] [ja:S [1:NP]];\n"})
    names = {gap["name"] for gap in json.loads(run("pairs.tsv", "--format", "json").stdout)["constructions"]}
    assert names == {'S + "with"', '"with" + NP', 'NP + "with"', 'NP + "drink"'}


def test_text_with_no_lists_shows_no_sentence(run):
    text = run("pairs.tsv", "--top", "0").stdout
    assert text.startswith("5 sentences, 6 references; 1 bad row left out\n")
    assert "nrefs:var" in text and "tok:ja-mecab" in text and "20.0%" in text
    assert "cocoa" not in text.lower() and "unranked" not in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("missing.tsv", "missing.tsv"),
        ("main.pat", "no sentence pairs (line 1: no tab)"),
        ("pairs.tsv --output ./pairs.tsv", "would overwrite"),
        ("pairs.tsv --output no/out.tsv", "folder is missing"),
        ("pairs.tsv --sample 0", "1 or more"),
        ("pairs.tsv --seed 1", "--sample"),
        ("pairs.tsv --combine A", "give --against"),
        ("pairs.tsv --column 2", "give --against"),
        ("pairs.tsv --against main.pat", "5 distinct sources of pairs.tsv or for each of its 7 rows"),
    ],
)
def test_refusals(run, arguments, message):
    done = run(*arguments.split())
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_reading(tmp_path, encoding):
    path = tmp_path / "pairs.tsv"
    path.write_bytes('"Hi\tやあ\tcredit\r\n\r\n\tねえ\r\nOh\t\r\n"Hi\tどうも\r\n"Hi\tやあ'.encode(encoding))
    assert read_pairs(path) == (
        [Sentence('"Hi', ("やあ", "どうも"))],
        [BadRow(3, "no source"), BadRow(4, "no reference")],
    )
    path.write_bytes(b"\xff\x01\x02\x03")
    with pytest.raises(InputError, match="binary"):
        read_pairs(path)


def test_rows_of_several_lines(tmp_path):
    write(tmp_path, {"pairs": '"Oh,\nhi"\tやあ\n"Oh,\nhi"\tどうも\nBye\tまたね\n'})
    write(tmp_path, {"keyed": '"Oh,\nhi"\t"a\n\nb\nc"\nBye\td\n', "plain": "a b c\nx\nd\n"})
    sentences, bad = read_pairs(tmp_path / "pairs")
    assert (sentences, bad) == ([Sentence("Oh, hi", ("やあ", "どうも")), Sentence("Bye", ("またね",))], [])
    for name in ("keyed", "plain"):
        theirs = read_outputs(tmp_path / name, None, tmp_path / "pairs", sentences)
        assert theirs.by_source == {"Oh, hi": "a b c", "Bye": "d"}


def test_a_sample_depends_only_on_its_seed():
    items = list(range(100))
    assert sample(items, 10, 1) == sample(items, 10, 1) != sample(items, 10, 2)
    assert sample(items, 200, 1) == items


def test_a_missing_reference_does_not_lift_the_brevity_penalty():
    scores = Scorer("hu").score(["a b c d", "w x y z"], [["a b c d e f g h i j k l"], ["w x y z", "q"]])
    assert scores.bleu == pytest.approx(100 * math.exp(1 - 16 / 8))


def test_nist_of_short_and_empty_output():
    scorer = Scorer("zh-Hans")
    assert scorer.score(["山水"], [["山水"]]).nist == pytest.approx(1)  # Each of two words carries one bit.
    assert scorer.score([""], [["山水"]]).nist == 0

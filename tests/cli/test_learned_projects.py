"""The other tools on a learned project, on one that extends it, and on a hybrid."""

import json
import subprocess
from pathlib import Path

import pytest

from bunkei.ide.hover import hover
from bunkei.learn.smoothing import estimate
from bunkei.model.ngrams import Settings
from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import Position
from helpers import write

PATTERNS = """\
[en:S [1:X]] [ja:S [1:X]];
[en:X _] [ja:X _] @weight=-2;
# Line 1: Cats sleep => 猫が寝る
[en:X "cats"] [ja:X 猫];
[en:X "cats"] [ja:X ネコ] @weight=0.5;
[en:X [1:X] "sleep"] [ja:X [1:X] が 寝る] @weight=-0.25;
# Line 2: Dogs run => 犬が走る
[en:X "dogs"] [ja:X 犬] @weight=1;
[en:X [1:X] "run"] [ja:X [1:X] が 走る];
"""
MANIFEST = """\
source = "en"
target = "ja"
dictionaries = ["learned"]
learned = { learned = "learned/target.model" }
"""
RULES = """\
[en:S [1:N] sleep] [ja:S [1:N] は 眠る];
[en:N cats] [ja:N にゃんこ];
[en:N owls] [ja:N フクロウ];
"""


def model(*sentences):
    return estimate([sentence.split() for sentence in sentences], Settings(3, 20, 10))


@pytest.fixture(autouse=True)
def projects(tmp_path):
    learned = {"learned/a.pat": PATTERNS, "learned/target.model": model(*["猫 が 寝る", "犬 が 走る"] * 3)}
    write(tmp_path / "base", {"bunkei.toml": MANIFEST, **learned})
    write(tmp_path / "mine", {"bunkei.toml": 'extends = "../base"', "mine.pat": "[en:X cats] [ja:X タマ];\n"})
    write(tmp_path / "rules", {"bunkei.toml": 'source = "en"\ntarget = "ja"', "rules.pat": RULES})
    write(tmp_path / "hybrid", {"bunkei.toml": f'extends = "../rules"\nmin_rank = "A"\n{MANIFEST}', **learned})


def explained(run, project, *arguments):
    result = run("explain", "-p", project, "--format", "json", *arguments)
    assert result.status == 0, result.err
    return json.loads(result.out)["sentences"][0]


def hovered(project, name, line):
    root = Path(project).resolve()
    found = Workspace().project(root)
    document = next(each for each in found.documents if each.path == (root / name).resolve())
    return hover(found, document, Position(line, 0)).markdown


def test_explain_gives_the_scores_of_the_winner_and_its_rivals(run):
    sentence = explained(run, "base", "cats sleep")
    winner, rival, *_ = sentence["candidates"]
    assert (winner["translation"], winner["rank"], winner["weights"], winner["unseen"]) == ("猫が寝る", "A", -0.25, [])
    assert winner["score"] == pytest.approx(winner["weights"] + winner["language_model"], abs=0.002)
    assert (rival["translation"], rival["weights"]) == ("ネコが寝る", 0.25)
    assert rival["unseen"] == ["<start> <unknown>", "<start> <unknown> が", "<unknown> が 寝る"]
    assert [pattern["line"] for pattern in rival["patterns"]] == [5]
    assert sentence["rivals"] == []
    assert "rank D, score" in run("explain", "-p", "base", "cats sleep").out
    run("explain", "-p", "base", "--html", "page.html", "cats sleep")
    assert "&lt;unknown&gt; が 寝る" in Path("page.html").read_text(encoding="utf-8")


def test_explain_counts_hand_written_words_and_keeps_the_tree_that_scores_chose(run):
    write("mine", {"mine.pat": "[en:X cats] [ja:X タマ];\n[en:X cats] [ja:X ミケ];\n"})
    sentence = explained(run, "mine", "cats sleep")
    assert sentence["candidates"][0]["hand_written_words"] == 1
    assert "ミケが寝る" in [rival["translation"] for rival in sentence["rivals"]]


def test_explain_says_why_a_learned_dictionary_gave_way(run):
    sentence = explained(run, "hybrid", "owls sleep")
    assert (sentence["translation"], sentence["passed_over"], sentence["candidates"]) == ("フクロウは眠る", ["D"], [])
    assert "has rank D, and min_rank is A" in sentence["attempt"]
    assert "passed over" not in explained(run, "base", "cats dogs")["attempt"]


@pytest.mark.parametrize(
    ("project", "place", "text", "cause"),
    [
        ("base", "learned/a.pat:4", "cats sleep", "applied"),
        ("base", "learned/a.pat:5", "cats sleep", "lost"),
        ("base", "learned/a.pat:8", "cats sleep", "word-absent"),
        ("mine", "learned/a.pat:4", "cats sleep", "pruned"),
        ("mine", "learned/a.pat:5", "cats sleep", "pruned"),
        ("hybrid", "learned/a.pat:6", "owls sleep", "passed-over"),
        ("hybrid", "rules.pat:1", "cats sleep", "not-reached"),
    ],
)
def test_why_not(run, project, place, text, cause):
    answer = explained(run, project, "--why-not", place, text)["why_not"]
    assert answer["cause"] == cause
    assert (answer["candidate"] or {}).get("translation") == ("ネコが寝る" if cause == "lost" else None)


def test_hover_shows_the_rank_and_the_pair_that_a_pattern_came_from(run):
    write("base", {"learned/a.pat": PATTERNS + '[en:X "dogs"] [ja:X イヌ];\n' * 200 + "> dogs run\n"})
    assert "line 1 of the corpus: Cats sleep → 猫が寝る" in hovered("base", "learned/a.pat", 5)
    assert "line 2 of the corpus: Dogs run → 犬が走る" in hovered("base", "learned/a.pat", 208)
    assert "under no sentence pair" in hovered("base", "learned/a.pat", 0)
    assert "at rank A" in hovered("base", "learned/a.pat", 209)
    assert "cats → にゃんこ" in hovered("hybrid", "../rules/rules.pat", 1)


def test_topics_choose_in_and_above_a_learned_dictionary(run, tmp_path):
    write(tmp_path / "base", {"learned/b.pat": '[en:X "cats"] [ja:X ジャズ奏者] @topic=music @weight=-9;\n'})
    assert run("translate", "-p", "base", "cats sleep").out == "猫が寝る\n"
    assert run("translate", "-p", "base", "--topic", "music", "cats sleep").out == "ジャズ奏者が寝る\n"
    senses = "[en:X:kind=a cats] [ja:X 猫] @topic=pets;\n[en:X:kind=b cats] [ja:X 重機] @topic=works;\n"
    write(tmp_path / "mine", {"mine.pat": senses + "[en:X:kind=c cats] [ja:X タマ];\n"})
    for topic, said in (("none", "タマ"), ("works", "重機"), ("pets", "猫")):
        assert run("translate", "-p", "mine", "--topic", topic, "cats sleep").out == f"{said}が寝る\n"


def test_check_leaves_the_words_of_a_corpus_alone(run):
    odd = '[en:X "coffee"] [ja:X コ一ヒ一 星*];\n'
    write("base", {"learned/a.pat": PATTERNS + odd})
    assert "no problems" in run("check", "base", "mine", "hybrid").out
    write("mine", {"mine.pat": odd})
    assert "look-alike" in run("check", "mine").out


def test_conflicts_follow_edits_above_a_learned_dictionary(tmp_path):
    workspace, path = Workspace(), (tmp_path / "mine/mine.pat").resolve()
    one, other = "[en:S owls] [ja:S フクロウ];\n", "[en:S owls] [ja:S ミミズク];\n"
    workspace.open(path, one)
    project = workspace.project(path.parent)
    document = next(each for each in project.own if each.path == path)
    for text, codes in ((one, []), (one + other, ["priority-conflict"]), (other, [])):
        workspace.edit(path, None, text)
        project.linter.catch_up()
        assert [found.code for found in project.linter.diagnostics(document)] == codes


def test_coverage_leaves_out_learned_patterns(run):
    out = run("test", "--coverage", "base").out
    assert "unused" not in out
    assert "Not counted: 7 learned patterns" in out


@pytest.mark.parametrize("where", [("-o", "new", "--extends", "base"), ("-o", "base"), ("-o", "hybrid")])
def test_imported_terms_win(run, where):
    write(".", {"terms.csv": "en,ja\ndogs,ワンコ\n"})
    assert run("import", "terms.csv", *where).status == 0
    assert explained(run, where[1], "dogs sleep")["translation"].startswith("ワンコ")
    assert "no problems" in run("check", where[1]).out


def test_export_puts_hand_written_terms_first(run):
    run("export", "-p", "mine", "--inherited", "-o", "terms.csv")
    rows = Path("terms.csv").read_text(encoding="utf-8").splitlines()
    assert [row.split(",")[1] for row in rows if row.startswith("cats")] == ["タマ", "ネコ", "猫"]


def test_an_approved_pattern_goes_above_the_learned_ones(run):
    assert run("approve", "-p", "base", "--pattern", "--yes", "cats sleep", "タマが寝る").status == 0
    assert Path("base/learned/a.pat").read_text(encoding="utf-8") == PATTERNS
    assert explained(run, "base", "cats run")["translation"] == "タマが走る"


def test_against_blames_a_new_model(run):
    write("base", {"learned/tests.pat": "> cats sleep\n"})
    for command in ("init -q", "add .", "-c user.name=t -c user.email=t@example.com commit -qm first"):
        subprocess.run(["git", *command.split()], check=True)
    write("base", {"learned/target.model": model(*["ネコ が 寝る"] * 3)})
    out = run("test", "--against", "HEAD", "base").out
    assert "new: ネコが寝る" in out
    assert "edited model: base/learned/target.model" in out

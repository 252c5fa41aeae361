"""Rivals, near misses and the answers to --why-not."""

import pytest

from bunkei.errors import InputError
from bunkei.ide.explain import entry_at, explain
from bunkei.project.workspace import Workspace
from bunkei.resources import SHIPPED
from helpers import write

OTTER = "[en:S otter] [ja:S 甲];\n"
TWO = 'source = "en"\ntarget = "ja"\ndictionaries = ["mine.pat", "main.pat"]\n'
RECOVERY = 'source = "en"\ntarget = "ja"\nrecovery = ["late.pat"]\n'
AGREEMENT = """
    [en:S [1:N:num={X}] [2:V:num={X}]] [ja:S [1:N] [2:V]];
    [en:N:num=one otter] [ja:N 獺];
    [en:V:num=many dive] [ja:V 潜];
    [en:V:num=one swims] [ja:V 泳];
    [en:S [1:N:num=many] nap] [ja:S [1:N] 寝];
"""


@pytest.fixture
def ask(tmp_path):
    def ask(files, text, place=None):
        project = Workspace(False).named(write(tmp_path, files))
        return explain(project, text, why_not=entry_at(project, place) if place else None).sentences[0]

    return ask


def summary(rival):
    places = ([each.label for each in group] for group in (rival.patterns, rival.winners))
    return rival.step, *places, rival.figures, rival.translation


@pytest.mark.parametrize(
    ("rest", "step", "figures"),
    [
        ("-[en:S otter:*] [ja:S 乙];", 3, (1, 0)),
        ("[en:S [1:N]] [ja:S [1:N]]; [en:N otter] [ja:N 乙];", 4, (2, 1)),
        ("[en:S [1:N]] [ja:S [1:N]]; +[en:N otter] [ja:N 乙];", 5, (2, 1)),
        ("[en:S otter] [ja:S 乙] @weight=-1.5;", 6, (-1.5, 0)),
        ("[en:S otter:*] [ja:S 乙];", 7, None),
        ("[en:S:kind=other otter] [ja:S 乙];", 7, None),
        ("[en:S otter] [ja:S 乙];", 7, None),
    ],
)
def test_each_rival_has_the_step_at_which_it_lost(ask, rest, step, figures):
    (rival,) = ask(OTTER + rest, "otter").rivals
    assert (rival.step, rival.figures, rival.translation) == (step, figures, "乙")
    assert ({each.line for each in rival.patterns}, [each.line for each in rival.winners]) == ({2}, [1])


def test_a_pruned_rival_is_shown_in_the_whole_sentence(ask):
    main = "[en:S [1:N] swims] [ja:S [1:N] 泳];\n[en:N:kind=b otter] [ja:N 乙];"
    it = ask(
        {"bunkei.toml": TWO, "mine.pat": "-[en:N otter] [ja:N 甲];", "main.pat": main}, "otter swims", "main.pat:2"
    )
    assert [summary(rival) for rival in it.rivals] == [(1, ["main.pat:2"], ["mine.pat:1"], None, "乙泳")]
    assert it.why_not.cause == "pruned"


def test_a_rival_packed_apart_by_its_features(ask):
    text = """
        [en:S [1:NP] swims] [ja:S [1:NP] 泳];
        [en:NP [1:N:*]] [ja:NP [1:N]];
        [en:N:kind=a otter] [ja:N 甲];
        -[en:N:kind=b otter] [ja:N 乙];
    """
    (rival,) = ask(text, "otter swims").rivals
    assert (rival.phrase, *summary(rival)) == ("otter", 3, ["main.pat:4"], ["main.pat:3"], (1, 0), "乙泳")


NESTING = "[en:S [1:S] and [2:S]] [ja:S 左 [1:S] [2:S] 右];\n" + OTTER


def test_a_rival_split(ask):
    it = ask(NESTING, "otter and otter and otter")
    assert [(r.kind, r.step, r.translation) for r in it.rivals] == [("split", 7, "左甲左甲甲右右")]
    assert it.translation == "左左甲甲右甲右"


@pytest.mark.parametrize("length", [30, 60])
def test_a_very_ambiguous_sentence_is_capped_and_keeps_its_other_rivals(ask, length):
    it = ask(NESTING + "-[en:S otter] [ja:S 乙];", " and ".join(["otter"] * length))
    assert len(it.rivals) == 20
    assert "rivals are shown" in it.notes[0]
    assert {rival.step for rival in it.rivals} == {3, 7}


def test_target_sides_not_chosen(ask):
    it = ask("[en:S:kind=a otter] [ja:S:kind=b 一] [ja:S 二] [ja:S 三];", "otter")
    assert [(r.step, r.translation) for r in it.rivals] == [(None, "一"), (None, "三")]
    assert it.rivals[0].reason == "its target side 1 wants kind=b, but the target S has kind=a"


def test_the_nearest_miss_gives_both_sides_of_a_variable(ask):
    it = ask(AGREEMENT, "otter dive")
    assert [(each.category, each.text) for each in it.fragments] == [("N", "otter"), ("V", "dive")]
    assert [miss.reasons for miss in it.misses] == [
        ('{X} must agree: "otter", as [1:N], has num=one, but "dive" has num=many',)
    ]


def test_a_recovered_parse_shows_what_the_ordinary_one_lacked(ask):
    late = "[en:S [1:N] nap] [ja:S [1:N] 寝];"
    it = ask({"bunkei.toml": RECOVERY, "main.pat": AGREEMENT, "late.pat": late}, "otter nap")
    assert it.status == "recovered"
    assert it.misses[0].reasons == ('[1:N] wants num=many, but "otter" has num=one',)


@pytest.mark.parametrize(
    ("files", "text", "place", "cause", "words"),
    [
        (OTTER, "otter", "main.pat:1", "applied", '"otter"'),
        (OTTER + "[en:S otter [ja:S 乙];", "otter", "main.pat:2", "broken", "expected ']'"),
        (OTTER + "[en:S [1:N]] [ja:S [2:N]];", "otter", "main.pat:2", "broken", "left out"),
        (OTTER + "[en:S [1:S]] [ja:S [1:S]];", "otter", "main.pat:2", "unary-cycle", "itself"),
        (
            {"bunkei.toml": TWO, "mine.pat": OTTER, "main.pat": "", "stray.pat": OTTER},
            "otter", "stray.pat:1", "no-dictionary", "bunkei.toml",
        ),
        (
            {"bunkei.toml": RECOVERY, "main.pat": OTTER, "late.pat": OTTER},
            "otter", "late.pat:1", "recovery-not-needed", "recovery",
        ),
        (AGREEMENT, "otter swims", "main.pat:5", "word-absent", "the word nap"),
        (AGREEMENT, "otter", "main.pat:1", "not-built", 'after "otter" it wants [2:V], but the sentence ends'),
        (AGREEMENT, "otter nap", "main.pat:5", "condition-failed", "[1:N] wants num=many"),
        (OTTER + "[en:S otter:pos=n:personNum=3pl] [ja:S 乙];", "otter", "main.pat:2", "condition-failed", "3sg"),
        (
            "+[en:S otter] [ja:S 甲] @name=old;\n[en:S otter] [ja:S 乙] @overrides=old;",
            "otter", "main.pat:1", "overridden", "overridden",
        ),
        (OTTER + "-[en:S otter]\n[ja:S 乙];", "otter", "main.pat:3", "lost", "another parse won"),
        (OTTER + "[en:N otter] [ja:N 乙];", "otter", "main.pat:2", "unused", "no parse of the whole sentence"),
        (OTTER + "[en:S otter] [ja:S 乙];", "otter", "main.pat:2", "side-not-chosen", "shares its source side"),
    ],
)  # fmt: skip
def test_why_not(ask, files, text, place, cause, words):
    answer = ask(files, text, place).why_not
    assert answer.cause == cause
    assert words in answer.reason


@pytest.mark.parametrize(
    ("place", "message"),
    [
        ("main.pat", "not FILE:LINE"),
        ("main.pat:0", "not FILE:LINE"),
        ("main.pat:9", "no entry on that line; the nearest starts on line 1"),
        ("mian.pat:1", "did you mean 'main.pat'"),
        ("table.fdt:1", "not a pattern file"),
    ],
)
def test_a_place_that_is_no_entry(ask, place, message):
    with pytest.raises(InputError, match=message):
        ask({"main.pat": OTTER, "table.fdt": ""}, "otter", place)


def test_a_file_of_the_parent_project_is_found(ask):
    entry = next(
        n for n, line in enumerate((SHIPPED / "en-ja/recovery.pat").read_text("utf-8").split("\n"), 1) if "[en:" in line
    )
    it = ask({"bunkei.toml": 'extends = "en-ja"'}, "I swim.", f"recovery.pat:{entry}")
    assert it.why_not.cause == "recovery-not-needed"

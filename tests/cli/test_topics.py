"""Topics, from the manifest, the flag and the keyword."""

import json
from contextlib import closing

import pytest

import bunkei
from bunkei.model.patterns import tally
from bunkei.project.parallel import ordered_map
from bunkei.project.workspace import Workspace
from helpers import check, write

SENSES = """
[en:S [1:N]] [ja:S [1:N]];
[en:S [1:N] and [2:N]] [ja:S [1:N] と [2:N]];
[en:N sentence] [ja:N 判決] @topic=law;
[en:N sentence] [ja:N 文];
[en:N court] [ja:N 中庭] @weight=50;
[en:N court] [ja:N 法廷] @topic=law;
[en:N bond] [ja:N 保釈金] @topic=law;
[en:N bond] [ja:N 債券] @topic=finance|trade;
[en:N plaintiff] [ja:N 原告] @topic=law;
[en:N stock market] [ja:N 株式市場] @topic=finance;
[en:N stock] [ja:N 在庫];
[en:N market] [ja:N 市場];
"""


@pytest.fixture
def project(tmp_path):
    return bunkei.load(write(tmp_path, {"bunkei.toml": "", "main.pat": SENSES}))


@pytest.mark.parametrize(
    ("text", "topics", "said", "deciding"),
    [
        ("sentence", [], "文", ()),
        ("sentence", ["finance"], "文", ()),
        ("sentence", "law", "判決", ("law",)),
        ("court", ["law"], "法廷", ("law",)),
        ("plaintiff", [], "原告", ()),
        ("plaintiff", ["law"], "原告", ()),
        ("bond", ["law", "finance"], "保釈金", ()),
        ("bond", ["trade", "law", "finance"], "債券", ("trade",)),
        ("bond and sentence", ["finance", "law"], "債券と判決", ("finance", "law")),
    ],
)
def test_active_topics_reorder_senses_for_one_call(project, text, topics, said, deciding):
    before = project.translate(text)
    result = project.translate(text, topics=topics)
    assert (result.translation, result.deciding_topics) == (said, deciding)
    assert project.translate(text) == before


@pytest.mark.parametrize(
    ("text", "topics"),
    [
        ("sentence", ()),
        ("sentence and sentence", ()),
        ("sentence and courts", ("law",)),
        ("Plaintiff. Sentence.", ("law",)),
        ("market and stock", ()),
        ("Plaintiff. Stock market. Court.", ("law", "finance")),
    ],
)
def test_auto_counts_unambiguous_terms_most(project, text, topics):
    assert project.translate(text, topics=["auto"]).topics == topics


def test_auto_keeps_its_place_in_the_list(project):
    assert project.translate("plaintiff and bond", topics=["trade", "auto"]).translation == "原告と債券"
    assert project.translate("plaintiff and bond", topics=["auto", "trade"]).translation == "原告と保釈金"


def test_auto_reads_all_the_arguments_but_one_line_of_input(project, run):
    assert run("translate", "--topic", "auto", "sentence", "plaintiff").out == "判決\n原告\n"
    lines = b"plaintiff\nsentence\nsentence and plaintiff\n"
    assert run("translate", "--topic", "auto", stdin=lines).out == "原告\n文\n判決と原告\n"


def test_the_manifest_is_inherited_and_the_flag_replaces_it(tmp_path, run):
    files = {"base/bunkei.toml": 'topics = ["law"]', "base/main.pat": SENSES}
    write(
        tmp_path, files | {"a/bunkei.toml": 'extends = "../base"', "b/bunkei.toml": 'extends = "../base"\ntopics = []'}
    )
    answer = json.loads(run("translate", "-p", "a", "--format", "json", "sentence").out)
    assert (answer["translation"], answer["topics"], answer["deciding_topics"]) == ("判決", ["law"], ["law"])
    for flags in (["-p", "b"], ["-p", "a", "--topic", "finance"], ["-p", "a", "--topic", "none"]):
        assert run("translate", *flags, "sentence").out == "文\n"


def test_an_unknown_topic_gets_the_nearest_name(project, run):
    result = run("translate", "--topic", "finanse", "bond")
    assert result.status == 2 and "did you mean 'finance'?" in result.err
    with pytest.raises(bunkei.InputError, match="finance, law"):
        project.translate("bond", topics=["zoology"])


def test_senses_of_different_topics_are_no_conflict():
    check(SENSES)
    for topics in ('["law"]', '["finance", "law"]', '["auto"]'):
        check({"main.pat": SENSES, "bunkei.toml": f"topics = {topics}"})


def test_senses_of_one_topic_still_conflict(tmp_path):
    root = write(tmp_path, SENSES + "[en:N plaintiff] [ja:N 告訴人] @topic=law;\n")
    assert [found.code for found in bunkei.check(root)] == ["priority-conflict"]


def test_a_manifest_is_checked_for_its_topics(tmp_path):
    for setting, message in (('["lav"]', "did you mean 'law'?"), ('"law"', "takes a list")):
        root = write(tmp_path, {"main.pat": SENSES, "bunkei.toml": f"topics = {setting}"})
        assert [message in found.message for found in bunkei.check(root)] == [True]


def test_eval_and_explain_take_topics(project, tmp_path, run):
    write(tmp_path, {"pairs.txt": "court and sentence\t法廷と判決\n"})
    report = json.loads(run("eval", "pairs.txt", "--topic", "auto", "--format", "json").out)
    assert (report["topics"], report["chrf"]) == (["auto"], 100)
    out = run("explain", "--topic", "law", "court").out
    assert "Topics: law; decided by law." in out and "lost at step 6, to the topic law" in out
    assert "entries whose topics are not active: 1 against the winner's 0" in run("explain", "sentence").out
    assert "the text suggests none" in run("explain", "--topic", "auto", "sentence").out


def test_a_spawned_worker_has_the_flags_of_its_parent(project, tmp_path, monkeypatch):
    write(tmp_path, {"asking.py": "import operator\ndef ask(it, name):\n    return operator.attrgetter(name)(it)\n"})
    monkeypatch.syspath_prepend(tmp_path)
    from asking import ask

    loaded = Workspace(False).named(project.root)
    loaded.translator.min_rank = "B"
    loaded.grammar.activate(("law",))
    with closing(
        ordered_map(ask, loaded, ["translator.min_rank", "grammar.topics"], 2, start_method="spawn")
    ) as answers:
        assert list(answers) == ["B", ("law",)]


def test_a_cost_comes_apart_into_topics_and_weights(tmp_path):
    text = "[en:S a] [ja:S あ] @topic=x @weight=-2.5;\n[en:S a] [ja:S い] @topic=y @weight=1;\n"
    patterns = Workspace(False).named(write(tmp_path, text)).grammar.bucket("a")
    assert tally(sum(each.cost_under(("x", "z")) for each in patterns)) == (0, 0, 2, 2, 2, -1.5, 1)


def test_a_column_fills_the_topic_and_an_empty_cell_is_general(tmp_path):
    text = """
    template noun(en, ja, topic)
      [en:S $en] [ja:S $ja] @topic=$topic;
    end
    use noun(cell, 細胞, biology|medicine);
    use noun(cell, 独房);
    """
    project = bunkei.load(write(tmp_path, text))
    assert [str(project.translate("cell", topics=topics)) for topics in ([], ["medicine"])] == ["独房", "細胞"]


def test_a_cached_test_line_follows_the_manifest(tmp_path):
    for topics, codes in (('["law"]', []), ("[]", ["test-mismatch"])):
        root = write(tmp_path, {"main.pat": SENSES + "> sentence => 判決\n", "bunkei.toml": f"topics = {topics}"})
        assert [found.code for found in bunkei.check(root)] == codes

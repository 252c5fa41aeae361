"""The speed benchmark's projects are sound, and its peers get the same content."""

import sys
from pathlib import Path
from random import Random
from xml.etree import ElementTree

import pytest

import bunkei

sys.path.append(str(Path(__file__).parents[1] / "benchmarks"))
from speed import content, edict, generator, report, sentences


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return generator.generate(tmp_path_factory.mktemp("generated"), 600)


def lines(path):
    return path.read_text("utf-8").splitlines()


def test_sizes(folder):
    sizes = [len(lines(folder / "project" / name)) for name in ("grammar.pat", "vocabulary.pat", "tests.pat")]
    assert sizes == [2000, 600, 770]
    assert len(lines(folder / "peer.fcfg")) == 1 + 2600
    assert len(ElementTree.parse(folder / "peer.dix").findall("section/e")) == 600


def test_the_project_is_clean_and_every_sentence_parses(folder):
    project = bunkei.load(folder / "project", cache=False)
    assert [str(found) for found in project.check() if found.severity in ("error", "warning")] == []
    assert {project.translate(sentence).status for sentence in lines(folder / "sentences.txt")} == {"parsed"}


def test_a_seed_decides_the_content(folder, tmp_path):
    same, other = (generator.generate(tmp_path / str(seed), 600, seed=seed) for seed in (1, 2))
    for name in generator.FILES:
        assert lines(same / name) == lines(folder / name) != lines(other / name)


def test_one_pattern_in_three_notations():
    verb = content.word_entry("VP", ["look", "after"], "世話する", "class1", -2)
    assert generator.as_bunkei(verb) == (
        "[en:VP look:pos=v:* after [1:NP:sem=class1]] [ja:VP [1:NP] を 世話する:pos=v:*] @weight=-2;"
    )
    assert generator.as_nltk(verb) == "VP[] -> 'look' 'after' NP[sem=class1]"
    assert generator.as_dix(verb) == '<e><p><l>look<b/>after<s n="v"/></l><r>世話する<s n="v"/></r></p></e>'


def test_edict_homonyms_get_distinct_weights(tmp_path):
    path = tmp_path / "edict"
    text = "甲 [こう] /(n) (1) Widget/widget of doom (rare)/(P)/\n乙 /(n) widget/of/3-way/\n丙る /(v5r,vt) to frob/\n"
    path.write_text(text, "euc-jp")
    found = {(" ".join(entry.words), entry.category, entry.weight) for entry in edict.vocabulary(4, Random(1), path)}
    assert found == {("widget", "N", 0), ("widget", "N", -1), ("widget of doom", "N", 0), ("frob", "VP", 0)}
    with pytest.raises(ValueError, match="only 4 entries"):
        edict.vocabulary(5, Random(1), path)


@pytest.mark.parametrize("length", [4, *range(6, 30), 60])
def test_a_chain_has_the_length_asked_for(length):
    assert len(sentences.chain("I saw the", ["dog"], ["in"], length).split()) == length


def test_percentile():
    assert report.p95(range(100, 0, -1)) == 95
    assert report.p95([7]) == 7

"""What `words` and `phrases` learn."""

import random
import re
from itertools import product

import pytest

from bunkei.learn.learning import Request, learn
from little_corpus import contents, learned, load, say, sentences, tsv

both = pytest.mark.parametrize("method", ["words", "phrases"])
ODD = [*'"_#$\\;:*@(|=😀', "[x]", "{a}", "a_b", "1:X", "//", "か\u3099", "İ", "ß", "½", "don't"]


@pytest.mark.parametrize(
    "method",
    ["words", "phrases"],
)
@pytest.mark.parametrize("languages", [("en", "ja"), ("ja", "en"), ("es", "en")], ids="-".join)
def test_new_sentences_of_the_grammar_are_translated(tmp_path, method, languages):
    pairs = sentences(*languages, colours=1)
    report = learned(tmp_path / "p", pairs[:80], *languages, method=method)
    project = load(tmp_path / "p")
    assert (report.pairs, report.skipped, project.check()) == (80, {}, [])
    assert [(one, say(project, one)) for one, _ in pairs[80:95]] == pairs[80:95]
    files = [data.decode() for name, data in contents(tmp_path / "p").items() if re.search(r"\d\.pat$", name)]
    for block in (block for text in files for block in text.split("\n\n")):
        line, *example = re.match(r"# Line (\d+): (.*) => (.*)\n\[", block).groups()
        assert tuple(example) == pairs[int(line) - 1]


@both
@pytest.mark.parametrize(("source", "target"), [("en", "ja"), ("ja", "en")])
def test_odd_words_make_well_formed_patterns(tmp_path, method, source, target):
    frames = {"en": "See {} now", "ja": "今{}を見る"}
    pairs = [(frames[source].format(word), frames[target].format(word)) for word in ODD]
    report = learned(tmp_path / "p", pairs, source, target, method=method)
    project = load(tmp_path / "p")
    assert project.check() == []
    assert sum(1 for file in project.grammar.learned[0].dictionary.files for _ in file.entries()) == report.patterns
    assert all(word in say(project, frames[source].format(word)) for word in '"_#$\\*@|😀')


def test_english_gets_its_spaces_and_capitals(tmp_path):
    pairs = [
        ("猫は「はい」と言う。", 'The cat says "yes".'),
        ("トムは知らない。", "Tom doesn't know."),
        ("私はトムの犬だ。", "I'm Tom's dog."),
        ("はい、５ドルです。", "Yes, it's $5."),
        ("猫（白）だ。", "It is a cat (white)."),
    ]
    learned(tmp_path / "p", pairs, "ja", "en", method="words")
    project = load(tmp_path / "p")
    assert [(one, say(project, one)) for one, _ in pairs] == pairs


@both
@pytest.mark.parametrize("pair", [("cat", "猫"), ("Hello.", "やあ。"), ("The cat sleeps.", "猫が寝る。")])
def test_one_pair_is_learned(tmp_path, method, pair):
    learned(tmp_path / "p", [pair], method=method)
    assert say(load(tmp_path / "p"), pair[0]) == pair[1]


def test_words_makes_a_pattern_for_each_frame(tmp_path):
    learned(tmp_path / "p", sentences()[:120], method="words")
    text = (tmp_path / "p/learned/sentences-001.pat").read_text(encoding="utf-8")
    assert sorted(re.findall(r"^\[.*", text, re.MULTILINE)) == [
        '[en:S "the" [1:X] [2:X] "the" [3:X] "."] [ja:S [1:X] は [3:X] を [2:X] 。];',
        '[en:S "the" [1:X] [2:X] "the" [3:X] [4:X] "."] [ja:S [1:X] は [3:X] [4:X] を [2:X] 。];',
    ]


def test_phrases_translates_whatever_it_is_given(tmp_path):
    assert "too small to tune" in learned(tmp_path / "p", sentences(colours=1)[:60]).notes[0]
    project = load(tmp_path / "p")
    assert [say(project, text) for text in ("", " ", "zork")] == ["", "", "zork"]
    analysis = project.translator.analyse("The cat sees the zork.")
    assert (analysis.status, analysis.unknown) == ("parsed", ["zork"])
    assert all(word in analysis.output.text for word in ("猫", "zork", "見る"))
    long = say(project, "the cat sees the dog " * 8)
    assert long.count("猫") == long.count("犬") == 8


def test_a_large_enough_corpus_is_tuned_on(tmp_path):
    # Sentences of two words keep it quick.
    words = ["".join(letters) for letters in product("bdfgklmn", "aiou")]
    pairs, stages = [(f"S{one} t{other}", f"V{other} z{one}") for one, other in product(words, words)], []
    random.Random(1).shuffle(pairs)
    (tmp_path / "c.tsv").write_text(tsv(pairs[:1000]), encoding="utf-8")
    request = Request([tmp_path / "c.tsv"], str(tmp_path / "p"), "es", "it", jobs=2)
    report = learn(request, lambda items, what, _: stages.append(what) or items)
    assert (report.pairs, report.notes) == (1000, [])
    assert any("tuning" in stage for stage in stages)
    project = load(tmp_path / "p")
    assert [(one, say(project, one)) for one, _ in pairs[1000:]] == pairs[1000:]


@pytest.mark.parametrize("languages", [("en", "ja"), ("ja", "en")], ids="-".join)
def test_words_supplies_a_missing_final_mark(tmp_path, languages):
    pairs = sentences(*languages, colours=1)
    learned(tmp_path / "p", pairs[:80], *languages, method="words")
    analysis = load(tmp_path / "p").translator.analyse(pairs[80][0][:-1])
    assert (analysis.status, analysis.output.text) == ("parsed", pairs[80][1])

import json

import pytest
from lxml import html

from bunkei.learn.structures.drawing import Aligned, notation, tree_lines
from bunkei.learn.structures.drawing_page import page
from bunkei.learn.structures.trees import Span, Tree
from helpers import write
from little_corpus import sentences, tsv

PAIRS = sentences("es", "en", colours=3)[:150]
ALIGN = ["align", "c.tsv", "--source", "es", "--target", "en", "-j", "1"]
OWN = ["--pair", "El gato ve al perro negro.", "The cat sees the black dog."]
PARSE = "(S (NP (DT El) (NN gato)) (VP (VB ve) (NP (DT al) (NP (NN perro) (JJ negro)))) (. .))"


@pytest.fixture(autouse=True)
def corpus(tmp_path):
    write(tmp_path, {"c.tsv": tsv([*PAIRS, PAIRS[0]]), "es.mrg": PARSE, "blank.tsv": ""})


def small(*words):
    leaves = (
        Tree("Det", Span(0, 1), Span(2, 2)),
        Tree("N", Span(1, 2), Span(1, 2)),
        Tree("Part", Span(2, 2), Span(0, 1)),
    )
    return Aligned(Tree("NP", Span(0, 2), Span(0, 2), leaves, True), words[:2], words[2:])


def test_a_pair_is_shown_in_brackets_and_as_a_tree(run, tmp_path):
    status, out, _ = run(*ALIGN, *OWN, "--source-brackets", "es.mrg", "--html", "a.html")
    assert status == 0
    assert out.startswith("[[El/The gato/cat]NP [ve/sees [al/the <perro/dog negro/black>NP]NP]VP ./.]S\n\nS [ ]")
    assert "└─ NP < >  perro negro / black dog\n" in out
    assert len(html.parse(tmp_path / "a.html").xpath("//line[@class='inverted']")) == 1


def test_json_has_the_words_and_their_spans(run):
    status, out, err = run(*ALIGN, "--line", "2", "--format", "json")
    data = json.loads(out)
    assert (status, "nothing parses es" in err) == (0, True)
    assert "".join(data["source"]) == PAIRS[1][0].replace(" ", "")
    assert (data["tree"]["source"], data["tree"]["target"]) == ([0, len(data["source"])], [0, len(data["target"])])
    assert set(data["tree"]["children"][0]) == {"label", "source", "target", "inverted", "children"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "--line --pair"),
        (["--line", "999"], "the nearest is on line 150"),
        (["--line", "151"], "skipped as duplicate"),
        (["--pair", "gato", " "], "the translation has 0 words"),
        (["--pair", "gato " * 81, "cat"], "the source has 81 words"),
        (["--pair", "gato\x1b", "cat"], "control characters"),
        ([*OWN, "--html", "c.tsv"], "would write over"),
        ([*OWN, "--html", "no/a.html"], "a folder that exists"),
        ([*OWN, "--target", "es"], "both 'es'"),
        ([*OWN, "--target", "English!"], "not a language code"),
        ([*OWN, "--encoding", "nope"], "unknown encoding"),
        ([*OWN, "--source-brackets", "absent"], "absent"),
        ([*OWN, "--target-brackets", "es.mrg"], "none of the corpus's en sentences"),
    ],
)
def test_bad_input_is_explained(run, arguments, message):
    status, out, err = run(*ALIGN, *arguments)
    assert (status, out) == (2, "")
    assert message in err


def test_an_empty_corpus_is_explained(run):
    assert "no sentence pairs" in run("align", "blank.tsv", *ALIGN[2:], *OWN).err


def test_words_cannot_be_taken_for_notation():
    aligned = small("e", "a/b", "]", "c")
    assert notation(aligned) == '<"e"/e "a/b"/c e/"]">NP'
    assert [*tree_lines(aligned)] == ["NP < >  e a/b / ] c", '├─ Det  "e"/e', '├─ N  "a/b"/c', '└─ Part  e/"]"']


def test_the_page_shows_markup_as_text_and_loads_nothing():
    words = "<script>", "</svg><b>", "&amp;", '"<img src=x>'
    root = html.fromstring(page(small(*words), "en", 'zh"><b>'))
    assert root.xpath("//text[@class='word']/text()") == list(words)
    assert not root.xpath("//script | //b | //*[@src or @href]")

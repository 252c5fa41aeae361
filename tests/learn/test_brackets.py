from itertools import combinations

import pytest

from bunkei.errors import BunkeiError
from bunkei.languages import language
from bunkei.learn.corpus import Pair
from bunkei.learn.structures.parsing import guides
from bunkei.learn.structures.parsing_categories import TAGS
from bunkei.learn.structures.parsing_trees import _PHRASES, _UNBRACKETED
from bunkei.learn.structures.treebanks import read_brackets, read_conllu
from bunkei.project.workspace import Workspace
from helpers import write

EN, ES, JA = map(language, ("en", "es", "ja"))
PHRASES = {"S", "Clause", "SubClause", "RelClause", "NP", "VP", "PP", "AP", "AdvP", "NumP"}


def pair(text, translation="x", line=1):
    return Pair(line, text, translation, (), ())


def shown(brackets, words):
    outermost = sorted(brackets.phrases, key=lambda span: -span.end)
    return " ".join(
        "".join(f"[{brackets.phrases[span]} " for span in outermost if span.start == n)
        + f"{word}/{tag}"
        + "]" * sum(span.end == n + 1 for span in outermost)
        for n, (word, tag) in enumerate(zip(words, brackets.tags, strict=True))
    )


def words_of(text, of=EN):
    return [token.text for token in of.tokenise(text)]


def conllu(*rows):
    """Each row is a number, a form, a tag, a head and a relation."""
    return "".join("{}\t{}\t_\t{}\t_\t_\t{}\t{}\t_\t_\n".format(*row.split()) for row in rows) + "\n"


def looked_up(folder, parses, text, of=EN):
    write(folder, {"parses": parses})
    found = read_brackets(folder / "parses").brackets(text, of.tokenise(text))
    return found and shown(found, words_of(text, of))


@pytest.fixture(scope="module")
def english():
    return guides(EN, JA)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We sold the boat.", "[S [Clause We/Pron [VP sold/V [NP the/Det boat/N]]] ./Punct]"),
        ("She is afraid of bees.", "[S [Clause She/Pron [VP is/Aux [AP afraid/Adj [PP of/Prep bees/N]]]] ./Punct]"),
        ("They want to swim.", "[S [Clause They/Pron [VP want/V [VP to/Part swim/V]]] ./Punct]"),
        ("We took a walk.", "[S [Clause We/Pron [VP took/V [NP a/Det walk/N]]] ./Punct]"),
        ("He ran. We won.", "[S [S [Clause He/Pron ran/V] ./Punct] [S [Clause We/Pron won/V] ./Punct]]"),
    ],
)
def test_the_shipped_grammar_gives_a_linguists_brackets(english, text, expected):
    assert shown(english(pair(text))[0], words_of(text)) == expected


@pytest.mark.parametrize(
    "text",
    [
        "of of the red door ) blorp the",
        "We left at 5 p.m. They can't say why the U.S.",
        '"Stop," she said, "or the man who owns it won\'t pay ½ of $3."',
        "If it's cheaper than ours, let's buy two of them tomorrow!",
        "?",
    ],
)
def test_any_text_gets_a_tag_for_each_token_and_phrases_that_nest(english, text):
    phrases, tags = english(pair(text))[0]
    assert len(tags) == len(words_of(text))
    assert set(tags) <= set(TAGS)
    assert set(phrases.values()) <= PHRASES
    assert all(0 <= start < end - 1 < len(tags) for start, end in phrases)
    assert not any(a < c < b < d for (a, b), (c, d) in combinations(sorted(phrases), 2))


def test_fragments_keep_their_brackets(english):
    assert english(pair("of of the red door ) the"))[0].phrases[2, 5] == "NP"


def test_another_parser_keeps_its_own_categories_unless_they_are_taken(tmp_path):
    patterns = "[es:S [1:X] [2:Grupo]] [en:S [1:X] [2:Grupo]]; [es:X a b] [en:X c]; [es:Grupo c d] [en:Grupo e];"
    write(tmp_path, {"bunkei.toml": 'source = "es"\ntarget = "en"\n', "a.pat": patterns})
    found = guides(ES, EN, parser=str(tmp_path))(pair("a b c d"))[0]
    assert found.phrases == {(0, 2): "Phrase", (2, 4): "Grupo", (0, 4): "S"}
    with pytest.raises(BunkeiError, match="it parses es, and the source language is ja"):
        guides(JA, EN, parser=str(tmp_path))


def test_other_languages_have_no_parser_and_are_told_so():
    guide = guides(ES, EN)
    assert guide(pair("el gato")) == (None, None)
    assert "nothing parses es" in guide.notes([pair("el gato")])[0]


def test_penn_trees_lose_their_traces_escapes_and_function_tags(tmp_path):
    trees = """# by hand
    ( (S (NP-SBJ=1 (PRP I)) (VP (MD ca) (RB n't)
      (VP (VB go) (NP (-NONE- *T*)) (X (-LRB- -LRB-) (RB yet) (-RRB- -RRB-)))) (. .)) ) (())"""
    expected = "[S I/Pron [VP can/Aux n't/Adv [VP go/V [Phrase (/Punct yet/Adv )/Punct]]] ./Punct]"
    assert looked_up(tmp_path, trees, "I can’t go (yet).") == expected
    assert looked_up(tmp_path, trees, "I can go.") is None


def test_parses_are_matched_by_characters(tmp_path):
    trees = "(S (NP (JJ well) (HYPH -) (NP (VBN fed) (NNS cats))) (VP (VBP nap) (NN 5%)) (. .)) (S (VB Look) (RB up))"
    first = "well-fed/Adj cats/N] [VP nap/V [NP 5/N %/Punct]]"
    assert looked_up(tmp_path, trees, "well-fed cats nap 5%!") == f"[S [NP {first} !/Punct]"
    assert looked_up(tmp_path, trees, "well-fed cats nap 5%. Look up").endswith("./Punct] [S Look/V up/Adv]]")


def test_dependencies_give_subtrees_and_verb_phrases(tmp_path):
    rows = ["1 Ana PROPN 2 nsubj", "2 saca VERB 0 root", "2.1 _ _ _ _", "3 pan NOUN 2 obj", "4-5 del _ _ _"]
    rows += ["4 de ADP 6 case", "5 el DET 6 det", "6 horno NOUN 2 obl", "7 . PUNCT 2 punct"]
    expected = "[S [Clause Ana/N [VP saca/V pan/N] [PP del/Prep horno/N]] ./Punct]"
    assert looked_up(tmp_path, conllu(*rows), "Ana saca pan del horno.", ES) == expected
    assert read_conllu(tmp_path / "parses")[0].brackets.phrases[4, 6] == "NP"


def test_a_subtree_with_a_gap_is_no_phrase(tmp_path):
    parses = conllu("1 men NOUN 2 nsubj", "2 came VERB 0 root", "3 from ADP 4 case", "4 Rome PROPN 1 nmod")
    assert looked_up(tmp_path, parses, "men came from Rome") == "[S men/N came/V [PP from/Prep Rome/N]]"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# nothing\n", "parses: it has no parses"),
        ("cats nap", "neither Penn"),
        ("(S (N a))\n(S (N b)\n(S (N c))", "parses:2: this tree is never closed"),
        ("(S (N a)))", r"parses:1: '\)' is outside any tree"),
        ("(S " * 500, "over 200 deep"),
        ("1 cats _ NOUN", "parses:1: CoNLL-U has 10 columns"),
        (conllu("1 a X 0 root", "1 b X 0 root"), "parses:2: word 2 is due"),
        (conllu("1 a X _ _"), "parses:1: the head, in column 7"),
        (conllu("1 a X 0 root", "2 b X 9 dep"), "parses:2: the head is word 9"),
        (conllu("1 a X 2 dep", "2 b X 3 dep", "3 c X 2 dep"), "parses:2: this word depends on itself"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(BunkeiError, match=message):
        looked_up(tmp_path, text, "a")


def test_a_file_comes_before_the_parser_and_its_gaps_are_told(tmp_path):
    write(tmp_path, {"en": "(S (NP (PRP We) (VBD sold)) (NNS boats))"})
    guide, pairs = guides(EN, JA, str(tmp_path / "en")), [pair("We sold boats"), pair("We sold cars", line=7)]
    assert [set(guide(each)[0].phrases) for each in pairs] == [{(0, 2), (0, 3)}, {(1, 3), (0, 3)}]
    assert guide.notes(pairs)[0].endswith("lacks 1 of the 2 sentences, the first on line 7")
    with pytest.raises(BunkeiError, match="has none of the corpus's en sentences"):
        guide.notes(pairs[1:])


def test_every_category_of_the_shipped_grammar_has_a_usual_name():
    files = Workspace().named("en-ja").grammar.ranks
    trees = {id(entry.shape): entry.shape.tree for file in files for entry in file.entries()}.values()
    long = {tree.source.category.text for tree in trees if len(tree.source.elements) > 1}
    assert long - _PHRASES.keys() - _UNBRACKETED == set()

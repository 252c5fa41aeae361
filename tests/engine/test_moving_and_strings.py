"""Conditions on children, string features, stored subtrees, and what else a target side may do with its source."""

import json
import re
from pathlib import Path

import pytest

import bunkei
from bunkei.model.defects import defects
from bunkei.syntax.entries import parse_entry
from bunkei.syntax.formatting import format_patterns
from bunkei.syntax.shapes import Shapes
from bunkei.syntax.spans import Problem
from bunkei.syntax.tree import tree_from_json
from helpers import write
from little_corpus import learned, sentences

TABLE = "feature owned = subtree; feature tag = string;"
NOUNS = "".join(f"[en:N {word}:*] [xx:N {word.upper()}:*];" for word in ("door", "house", "king"))
OF = "[en:N:owned={O} [1:N:*] of [2:NP:subtree={O}]] [xx:N [1:N:*] its];"
THE = "[en:NP the [1:N:owned={O}:*]] [xx:NP [{O}:NP] [1:N:*]];"


@pytest.fixture
def load(tmp_path):
    def make(patterns, table=TABLE, target="xx"):
        manifest = f'source = "en"\ntarget = "{target}"\nstart = "Top"'
        return bunkei.load(write(tmp_path, {"bunkei.toml": manifest, "a.pat": patterns, "a.fdt": table}), cache=False)

    return make


def said(project, text, category="NP"):
    found = project.translate(text, category=category)
    assert found.status == "parsed"
    return found.translation


# A child's features


FOCUS = "[en:NP:focus=yes whom] [xx:NP WHOM]; [en:NP him] [xx:NP HIM];"


@pytest.mark.parametrize(
    "sides",
    [
        "[xx:VP:7.focus=yes [7:NP] MEET] [xx:VP MEET [7:NP]];",
        "[xx:VP:7.focus!=yes MEET [7:NP]] [xx:VP [7:NP] MEET];",
        "[xx:VP:7.focus=no NEVER [7:NP]]; [en:VP meet [2:NP]] [xx:VP:2.focus=yes [2:NP] MEET] [xx:VP MEET [2:NP]];",
    ],
)
def test_a_childs_source_feature_chooses_the_side(load, sides):
    project = load(f"{FOCUS} [en:VP meet [7:NP]] {sides}")
    assert [said(project, text, "VP") for text in ("meet whom", "meet him")] == ["WHOM MEET", "MEET HIM"]


def test_a_condition_on_a_child_binds_a_variable_and_is_not_inherited(load):
    project = load(FOCUS + "[en:VP meet [1:NP]] [xx:VP:1.focus={F} x:baseForm={F}:* [1:NP]];")
    assert said(project, "meet whom", "VP") == "yes WHOM"
    assert said(project, "meet him", "VP") == "x HIM"


# Strings


def test_a_lemma_travels_up_and_down(load):
    project = load("""
        [en:V:tag={L} _:pos=v:lemma={L}] [xx:V];
        [en:VP [1:V:*] it] [xx:VP [1:V:*] IT];
        [en:Echo too] [xx:Echo x:*];
        [en:S [1:VP:tag={T}] [2:Echo]] [xx:S [1:VP] [2:Echo:baseForm={T}]];
    """)
    assert said(project, "ate it too", "S") == "IT eat"


def test_the_lemma_of_a_name_keeps_its_capitals(load):
    project = load("[en:NP see _:lemma={L}] [xx:NP x:baseForm={L}];")
    assert [said(project, f"see {word}") for word in ("McZorb", "houses")] == ["McZorb", "house"]


@pytest.mark.parametrize(("table", "expected"), [("NP = { tag };", 'a "b"; c'), ("NP = { pos };", "x")])
def test_a_string_is_any_text_and_is_lost_where_the_table_drops_it(load, table, expected):
    patterns = r"""
        [en:N door:tag="a \"b\"; c":*] [xx:N];
        [en:NP [1:N:*]] [xx:NP [1:N]];
        [en:S [1:NP:tag={T}]] [xx:S [1:NP] "x":baseForm={T}];
    """
    assert said(load(patterns, TABLE + table), "door", "S") == expected


def test_a_string_chooses_a_side_but_is_no_condition_in_parsing(load):
    project = load("""
        [en:N:tag=a door] [xx:N]; [en:N:tag=b house] [xx:N]; [en:N king] [xx:N];
        [en:NP [1:N:tag=a:*]] [xx:NP:tag=a A [1:N]] [xx:NP:1.tag="b" B [1:N]] [xx:NP C [1:N]];
    """)
    assert [said(project, word) for word in ("door", "house", "king")] == ["A", "B", "C"]


def test_strings_do_not_split_packed_phrases_and_come_from_the_chosen_tree(load):
    project = load("""
        [en:N:tag=a door] [xx:N A]; +[en:N:tag=b door] [xx:N B];
        [en:NP [1:N:tag={T}]] [xx:NP [1:N] x:baseForm={T}];
    """)
    assert said(project, "door") == "B b"


def test_a_template_fills_a_quoted_value_and_a_subtrees_variable(load):
    project = load(f"""
        template noun(en, tag, v=O)
          [en:N:tag="$tag" $en] [xx:N];
          [en:NP "$en" [1:N:tag={{T}}:subtree={{$v}}]] [xx:NP x:baseForm={{T}} [{{$v}}:N]];
        end
        use noun(door, a b);
        use noun(house);
    """)  # noqa: F541
    assert [said(project, text) for text in ("house door", "door house")] == ["a b", "x"]


# Subtrees


@pytest.mark.parametrize("length", [0, 1, 2, 7, 40])
def test_two_patterns_reverse_a_chain(load, length):
    of = OF.replace("[en:N:owned", "[en:N:chain=yes:owned").replace("[1:N:*] of", "[1:N:chain!=yes:*] of")
    nouns = [("door", "house", "king")[n % 3] for n in range(length + 1)]
    first, *rest = (noun.upper() for noun in reversed(nouns))
    expected = " ".join([first, *(f"{noun} its" for noun in rest)])
    assert said(load(of + THE + NOUNS), " of ".join(f"the {noun}" for noun in nouns)) == expected


def test_a_stored_child_is_given_features_where_it_is_generated(load):
    marked = THE.replace("[{O}:NP]", "[{O}:NP:case=dat]") + "[en:NP me] [xx:NP:case=dat TO-ME] [xx:NP ME];"
    assert said(load(NOUNS + OF + marked), "the door of me") == "TO-ME DOOR its"


def test_a_subtree_travels_down(load):
    project = load(f"""{NOUNS}
        [en:V open] [xx:V:owned={{O}} UP [{{O}}:N] OPEN];
        [en:VP [1:V:*]] [xx:VP [1:V:*]];
        [en:S [1:N:subtree={{O}}] [2:VP]] [xx:S [2:VP:owned={{O}}] END];
    """)
    assert said(project, "door open", "S") == "UP DOOR OPEN END"


def test_a_condition_reads_a_childs_subtree(load):
    project = load(NOUNS + OF + "[en:NP the [1:N]] [xx:NP:1.owned={O} [{O}:NP] [1:N]];")
    assert said(project, "the door of the king") == "KING DOOR its"


@pytest.mark.parametrize(
    ("patterns", "table", "expected"),
    [
        (OF + THE, "N = { pos };", "DOOR its KING"),
        (OF + THE.replace("{O}:NP", "{O}:PP"), "", "DOOR its KING"),
        (OF.replace(";", " @drop=2;") + THE, "N = { pos };", "DOOR its"),
    ],
)
def test_a_stored_child_that_nothing_generates_stays_unless_dropped(load, patterns, table, expected):
    assert said(load(NOUNS + patterns, TABLE + table), "the door of the king") == expected


def test_a_subtree_is_not_generated_inside_itself(load):
    project = load("[en:N door] [xx:N:owned={O} DOOR [{O}:N]]; [en:NP [1:N:subtree={O}]] [xx:NP [1:N:owned={O}]];")
    assert said(project, "door") == "DOOR"


def test_a_subtree_does_not_double_at_each_level_and_depth_is_no_limit(load):
    project = load("[en:NP door] [xx:NP DOOR]; [en:NP a [1:NP:subtree={O}]] [xx:NP [{O}:NP] A [1:NP]];")
    assert said(project, "a " * 1100 + "door") == "DOOR" + " A" * 1100


# Permuting, dropping, inserting and overriding


def test_children_are_permuted_and_dropped_and_words_inserted(load):
    project = load(NOUNS + "[en:NP [1:N] [2:N] [3:N]] [xx:NP [3:N] AND [1:N]] @drop=2;")
    assert said(project, "door house king") == "KING AND DOOR"


def test_a_dropped_subject_lives_on_in_the_verbs_ending(load):
    patterns = """
        [en:NP _:pos=pron:*] [hu:NP _];
        [en:VP wait:pos=v:*] [hu:VP vár:pos=v:*];
        [en:S [1:NP:personNum={P}] [2:VP:*]] [hu:S [2:VP:personNum={P}:*]] @drop=1;
    """
    project = load(patterns, target="hu")
    assert [said(project, text, "S") for text in ("I wait", "we waited")] == ["várok", "vártunk"]


def test_an_override_removes_every_tree_built_on_the_pattern_over_those_words(load):
    project = load(f"""{NOUNS}
        +[en:NP [1:N] [2:N]] [xx:NP [1:N] [2:N]] @name=compound;
        +[en:Big [1:NP]] [xx:Big [1:NP]];
        +[en:S see [1:Big]] [xx:S SEE [1:Big]];
        -[en:Idiom house door] [xx:Idiom GATE] @overrides=compound;
        -[en:S see [1:Idiom]] [xx:S SEE [1:Idiom]];
    """)
    assert said(project, "see house door", "S") == "SEE GATE"
    assert said(project, "see king door", "S") == "SEE KING DOOR"
    assert project.translate("house door", category="Big").status == "partial"


# The notation


@pytest.mark.parametrize(
    ("text", "place", "message"),
    [
        ("[en:A [1:B]] [xx:A:2.f=a [1:B]];", "2", "has no child 2"),
        ("[en:A:1.f=a [1:B]] [xx:A [1:B]];", "1.f", "only stand after a target side's category"),
        ("[en:A [1:B]] [xx:A [1:B:1.f=a]];", "1.f", "only stand after a target side's category"),
        ("[en:A [1:B:subtree={O}]] [xx:A [{O}:B] [{O}:B]];", "{O}", "used twice"),
        ("[en:A [1:B:owned={O}]] [xx:A [{O}:B]];", "[xx:A", "does not use [1:B]"),
    ],
)
def test_defects(text, place, message):
    (defect,) = defects(parse_entry(text), "en", "xx")
    assert text[defect.start : defect.end] == place
    assert message in defect.message


def test_a_stored_subtree_cannot_stand_on_a_source_side():
    problem = parse_entry("[en:A [{O}:B]] [xx:A];")
    assert isinstance(problem, Problem)
    assert "only stand on a target side" in problem.message


def test_formatting_and_the_cache_keep_the_notation():

    tidy = '[en:A:tag="a  {b}"|"c" [1:B:subtree={O}]] [xx:A:1.f=a [{O}:B:*] x] @topic=law|tax;'
    loose = '[en:A : tag = "a  {b}" | "c"  [1:B:subtree={O}]][xx:A: 1.f = a[ { O } : B :* ]x]@topic = law | tax ;'
    assert format_patterns(loose, "en") == format_patterns(tidy, "en") == tidy + "\n"
    shape = Shapes().of(tidy)
    tree, stored = shape.tree, json.dumps(shape.to_json())
    assert [value.text for value in tree.source.features[0].values] == ["a  {b}", "c"]
    assert "law" in shape.words(tidy)
    assert tree_from_json(json.loads(stored)[2]) == tree


# With the rest of the program


def test_the_references_examples_work_and_are_clean(tmp_path):
    page = (Path(__file__).parents[2] / "grammar_spec/README.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```\n(.*?)```", page[page.index("### Strings") : page.index("## Projects")], re.S)
    tables, patterns = blocks[::2], blocks[1::2]
    rest = "[en:NP hammer:pos=n:*] [ja:NP 金づち:pos=n:*]; [en:NP the [1:NP:*]] [ja:NP [1:NP:*]];"
    files = {"bunkei.toml": 'start = "NP"', "a.fdt": "".join(tables) + "NP = { };", "a.pat": "".join(patterns) + rest}
    assert len(patterns) == 2
    assert [str(found) for found in bunkei.check(write(tmp_path, files), cache=False)] == []


def test_a_learned_dictionary_may_store_a_subtree(tmp_path):
    root = tmp_path / "p"
    learned(root, sentences(colours=1)[:40], method="words")
    path = next(root.glob("learned/[wp]*-001.pat"))
    entry = '[en:X "zorb" [1:X:subtree={O}] "blip"] [ja:X 前 [{O}:X] 後] @weight=9000;\n'
    path.write_text(path.read_text(encoding="utf-8") + entry, encoding="utf-8")
    assert "前猫後" in bunkei.load(root, cache=False).translate("zorb cat blip").translation


def test_conflicts_are_found_among_patterns_that_store_subtrees(load, tmp_path):
    load(
        NOUNS
        + OF
        + THE
        + "[en:Top [1:NP]] [xx:Top [1:NP]];"
        + THE.replace("the [", "the:pos=det [").replace("]];", "] B];")
    )
    assert "priority-conflict" in {found.code for found in bunkei.check(tmp_path, cache=False)}

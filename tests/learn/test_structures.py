from itertools import product

import pytest

import bunkei
from bunkei.cli import main
from bunkei.learn.corpus import Pair
from bunkei.learn.notation import Slot
from bunkei.learn.structures.selection import select
from bunkei.learn.structures.templates import Finding, Template, findings
from bunkei.learn.structures.trees import Span, Tree
from helpers import write

PEOPLE = {"We": "我们", "They": "他们", "You": "你们", "Students": "学生", "Teachers": "老师", "Doctors": "医生"}
THINGS = {"chess": "象棋", "football": "足球", "cards": "扑克", "games": "游戏", "tea": "茶", "rice": "米饭"}
DEEDS = [(verb, said, thing) for verb, said in (("like", "喜欢"), ("need", "需要")) for thing in THINGS]
DEEDS += [("play", "玩", "cards"), ("play", "玩", "games"), ("play", "踢", "football")]
PLACES = {"": "", " in Paris": "在巴黎", " in London": "在伦敦"}


def leaf(label, i, j):
    return Tree(label, Span(i, i + 1) if i >= 0 else Span(~i, ~i), Span(j, j + 1) if j >= 0 else Span(~j, ~j))


def test_a_tree_gives_structures_words_and_contexts():
    pair = Pair(1, "", "", ("sang", "in", "the", "rain"), ("在", "雨", "中", "唱"))
    noun = Tree("NP", Span(2, 4), Span(1, 2), (leaf("Det", 2, ~1), leaf("N", 3, 1)))
    place = Tree("PP", Span(1, 4), Span(0, 3), (leaf("Prep", 1, 0), noun, leaf("X", ~4, 2)))
    tree = Tree("VP", Span(0, 4), Span(0, 4), (leaf("V", 0, 3), place), is_inverted=True)
    assert {finding.template for finding in findings(pair, tree)} >= {
        Template("S", (Slot(1, "V"), Slot(2, "PP")), (Slot(2, "PP"), Slot(1, "V"))),
        Template("S", ("sang", Slot(1, "PP")), (Slot(1, "PP"), "唱")),
        Template("PP", ("in", Slot(1, "NP")), ("在", Slot(1, "NP"), "中")),
        Template("NP", ("the", Slot(1, "N")), (Slot(1, "N"),)),
        Template("N", ("rain",), ("雨",)),
        Template("X", ("in", "the"), ("在",)),
    }


def test_context_grows_only_as_far_as_it_must():
    seen = {"play": "玩", "chess": "象棋", "cards": "扑克", "we": "我们", "play cards": "玩 扑克"}
    seen |= {"play chess": "下 象棋", "we play chess": "我们 下 象棋"}
    counts = {Template("X", tuple(one.split()), tuple(other.split())): 2 for one, other in seen.items()}
    kept = select(counts, {each: (0, Finding(each, Span(0, 1), Span(0, 1))) for each in counts})
    assert [each.source for each in kept if len(each.source) > 1] == [("play", "chess")]


@pytest.fixture(scope="module")
def learned(tmp_path_factory):
    folder = tmp_path_factory.mktemp("structures")
    rows = [
        f"{person} {verb} {thing}{place}.\t{PEOPLE[person]}{PLACES[place]}{said}{THINGS[thing]}。\n"
        for person, (verb, said, thing), place in product(PEOPLE, DEEDS, PLACES)
        if person != "Doctors" or not (place or verb == "play")
    ]
    write(folder, {"pairs.tsv": "".join(rows)})
    languages = ["--source", "en", "--target", "zh"]
    assert main(["learn", f"{folder}/pairs.tsv", "-o", f"{folder}/p", *languages, "--method", "structures"]) == 0
    return folder / "p"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Doctors play football.", "医生踢足球。"),
        ("Doctors play cards.", "医生玩扑克。"),
        ("Doctors need rice in London.", "医生在伦敦需要米饭。"),
        ("Doctors like Zork.", "医生喜欢Zork。"),
    ],
)
def test_new_sentences(learned, text, expected):
    assert bunkei.load(learned).translate(text).translation == expected


def test_each_template_has_a_count_and_a_test_line_and_all_is_clean(learned):
    files = [path for path in (learned / "learned").glob("*.pat") if path.name != "anything.pat"]
    lines = [line for path in files for line in path.read_text(encoding="utf-8").splitlines()]
    assert all("# count " in line for line in lines[::2])
    assert all(line.startswith("> [") for line in lines[1::2])
    assert any(line.startswith("[en:VP [1:VP] [2:PP]] [zh:VP [2:PP] [1:VP]]") for line in lines)
    assert bunkei.check(learned) == []
    assert main(["fmt", "--check", str(learned)]) == 0


def test_a_hand_written_dictionary_overrides_them(learned):
    mine = write(learned.parent / "mine", {"bunkei.toml": 'extends = "../p"', "a.pat": "[en:N rice] [zh:N 大米];"})
    assert bunkei.load(mine).translate("We need rice.").translation == "我们需要大米。"
    assert bunkei.check(mine) == []

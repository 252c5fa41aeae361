"""Learned dictionaries beside hand-written ones, and as files that people edit or damage."""

import shutil

import pytest

from bunkei.errors import ProjectError
from bunkei.project.workspace import Workspace
from helpers import write
from little_corpus import learned, load, say, sentences

PAIRS = sentences(colours=1)[:80]
SEEN, RIGHT = PAIRS[0]


@pytest.fixture(scope="module", params=["words", "phrases"])
def original(request, tmp_path_factory):
    root = tmp_path_factory.mktemp(request.param) / "p"
    learned(root, PAIRS, method=request.param)
    return root


@pytest.fixture
def root(original, tmp_path):
    return shutil.copytree(original, tmp_path / "p").resolve()


def test_a_rank_counts_the_trigrams_that_the_corpus_lacks(root):
    project, ranks = load(root), set()

    def trigrams(text):
        words = ["<", "<", *(token.text for token in project.translator.target.tokenise(text)), ">"]
        return list(zip(words, words[1:], words[2:], strict=False))

    known = {trigram for _, text in PAIRS for trigram in trigrams(text)}
    odd = ["The sees cat the dog.", "The cat sees the calls.", "The cat dog the pig.", "The cat sees the cat."]
    for text in [*odd, *(one for one, _ in sentences(colours=1)[70:110])]:
        analysis = project.translator.analyse(text)
        assert analysis.rank == "ABCD"[min(sum(each not in known for each in trigrams(analysis.output.text)), 3)]
        ranks.add(analysis.rank)
    assert {"A", "B", "D"} <= ranks


@pytest.mark.parametrize(
    ("pattern", "wanted"),
    [
        ("[en:X cat] [ja:X タマ];", "タマは犬を見る。"),
        ("[en:Pet cat] [ja:Pet タマ];", "タマは犬を見る。"),
        ('[en:S "the cat sees the dog"] [ja:S 見た];', "見た。"),
        ('[en:S the [1:X] sees the [2:X] "."] [ja:S [1:X] に [2:X] が 見える 。];', "猫に犬が見える。"),
        pytest.param(
            "[en:S the [1:X] sees the [2:X]] [ja:S [1:X] に [2:X] が 見える];",
            "猫に犬が見える。",
        ),
    ],
    ids=["X", "its own category", "S", "S with variables and a mark", "S that ends in a variable"],
)
def test_a_project_that_extends_it_overrides_it(root, pattern, wanted):
    files = {"bunkei.toml": 'extends = "../p"', "main.pat": pattern, "main.fdt": "Pet = { };"}
    project = load(write(root.parent / "mine", files))
    assert say(project, "The cat sees the dog.") == wanted
    assert say(project, "The pig calls the bear.") == "豚は熊を呼ぶ。"


@pytest.mark.parametrize("method", ["words", "phrases"])
def test_below_its_least_rank_it_gives_way_to_hand_written_patterns(tmp_path, method):
    patterns = f'[en:S "{SEEN[:-1]}"] [ja:S 一];\n[en:S "the cat sees the sees"] [ja:S 二];'
    write(tmp_path / "hand", {"bunkei.toml": 'source = "en"\ntarget = "ja"', "main.pat": patterns})
    learned(tmp_path / "p", PAIRS, None, None, method=method, extends=str(tmp_path / "hand"))
    translator = load(tmp_path / "p").translator
    sure, unsure = map(translator.analyse, (SEEN, "The cat sees the sees."))
    assert [(each.output.text, each.rank) for each in (sure, unsure)] == [(RIGHT, "A"), ("二。", None)]
    translator.min_rank = "D"
    assert "猫" in translator.analyse("The cat sees the sees.").output.text


def test_a_learned_project_can_fall_back_on_another(root):
    learned(root.parent / "top", [(SEEN, "それはそれを見る。")], method="words", extends=str(root))
    project = load(root.parent / "top")
    assert [say(project, one) for one, _ in PAIRS[:2]] == ["それはそれを見る。", PAIRS[1][1]]
    assert project.check() == []


def test_edits_are_followed(root):
    workspace, text = Workspace(use_cache=False), "The cat sees the dog."
    path = next(root.glob("learned/[wp]*-001.pat"))
    before = path.read_text(encoding="utf-8")
    assert say(workspace.project(root), text) == "猫は犬を見る。"
    workspace.open(path, before + '[en:X "cat"] [ja:X タマ] @weight=9000;\n')
    assert "タマ" in say(workspace.project(root), text)
    workspace.edit(path, None, before.replace("猫", "ミケ"))
    assert "ミケ" in say(workspace.project(root), text)
    workspace.close(path)
    assert say(workspace.project(root), text) == "猫は犬を見る。"
    learned(root, [(text, "見た。")], method="words", force=True)
    workspace.refresh()
    assert say(workspace.project(root), text) == "見た。"


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: data[:-9], "damaged"),
        (lambda data: data[:-30] + bytes(30), "damaged"),
        (lambda data: b"", "not a model"),
        (lambda data: data.replace(b'"version": 1', b'"version": 2'), "version 2.*upgrade"),
        (None, r"target\.model"),
    ],
)
def test_a_model_that_cannot_be_read_is_an_error(root, damage, cause):
    path = root / "learned/target.model"
    path.write_bytes(damage(path.read_bytes())) if damage else path.unlink()
    with pytest.raises(ProjectError, match=cause):
        load(root).require_whole()

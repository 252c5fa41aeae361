import json
import sys

import pytest

import bunkei
from bunkei.project.layout import shipped
from editor import PROJECT

SOURCE = "Yoshida fed otters."
SEA_OTTERS = "𠮷𠮷田はラッコに餌をやった。"


@pytest.fixture
def root(tmp_path):
    for name, text in PROJECT.items():
        (tmp_path / name).write_text(text, "utf-8")
    return tmp_path


def contents(root):
    return {path.name: path.read_bytes() for path in root.iterdir()}


def proposed(run, *arguments):
    result = run("approve", *arguments, "--pattern", "--format", "json")
    assert result.status == 0, result.err
    return json.loads(result.out)["pattern"]


def without_memory(root, text):
    (root / "approved.tmx").unlink(missing_ok=True)
    (root / "bunkei.toml").write_text(PROJECT["bunkei.toml"])
    return bunkei.load(root).translate(text).translation


def test_an_approved_translation_is_returned_and_can_be_corrected_again(run, root):
    (root / "bunkei.toml").write_bytes(b'# ours\r\nsource = "en"\r\ntarget = "ja"\r\n')
    assert run("approve", SOURCE, "<b>一</b> & 二").out == "Approved in approved.tmx\n"
    result = bunkei.load(root).translate(SOURCE)
    assert (result.translation, result.status) == ("<b>一</b> & 二", "memory")
    assert (root / "bunkei.toml").read_bytes().startswith(b'# ours\r\nsource = "en"\r\n')
    run("approve", SOURCE.replace(" ", "  "), "三")
    assert bunkei.load(root).translate(SOURCE).translation == "三"
    assert (root / "approved.tmx").read_text("utf-8").count("<tu>") == 1
    assert run("approve", SOURCE, "三").out == "Already approved in approved.tmx\n"


def test_a_correction_outranks_other_memories_and_leaves_them_alone(run, root):
    run("approve", SOURCE, "古い")
    old = (root / "approved.tmx").rename(root / "old.tmx").read_bytes()
    (root / "bunkei.toml").write_text('memory = ["old.tmx"]\n')
    run("approve", SOURCE, "新しい")
    assert bunkei.load(root).translate(SOURCE).translation == "新しい"
    assert (root / "old.tmx").read_bytes() == old
    (root / "bunkei.toml").write_text('memory = ["old.tmx", "approved.tmx"]\n')
    run("approve", SOURCE, "最新")
    assert bunkei.load(root).translate(SOURCE).translation == "最新"


def test_a_folder_without_a_manifest_gets_one(run, root):
    (root / "bunkei.toml").unlink()
    run("approve", SOURCE, SEA_OTTERS)
    assert bunkei.load(root).translate(SOURCE).status == "memory"


@pytest.mark.parametrize(
    ("source", "corrected", "other", "expected"),
    [
        (SOURCE, SEA_OTTERS, "otters swim", "ラッコは泳ぐ"),
        (SOURCE, "𠮷𠮷田はカワウソを養った。", "otters feed otters", "カワウソはカワウソを養う"),
        ("otters swam", "カワウソは遊泳した", "Yoshida swims", "𠮷𠮷田は遊泳する"),
        ("geese swim", "ガチョウは泳ぐ", "goose swam", "ガチョウは泳いだ"),
        ("otters dance badly", "カワウソは踊りが下手だ", "Yoshida dance badly", "𠮷𠮷田は踊りが下手だ"),
    ],
)
def test_a_pattern_carries_the_correction_over(run, root, source, corrected, other, expected):
    assert proposed(run, source, corrected, "--yes")["written"]
    assert without_memory(root, source) == corrected
    assert without_memory(root, other) == expected
    assert not {"priority-conflict", "syntax-error"} & {found.code for found in bunkei.check(root)}


def test_a_later_correction_beats_an_earlier_one(run, root):
    for animal in ("ラッコ", "川獺", "オッター"):
        proposed(run, "otters swim", f"{animal}は泳ぐ", "--yes")
        assert without_memory(root, "otters swam") == f"{animal}は泳いだ"


@pytest.mark.parametrize("text", ['"]; [ja:S x] # \\', "_", "*", "a：b [1:NP] $x", "> x => y"])
def test_text_stays_text_in_a_pattern(run, root, text):
    proposed(run, 'say "[x];" #1', text, "--yes")
    assert without_memory(root, 'say "[x];" #1') == text
    assert "syntax-error" not in {found.code for found in bunkei.check(root)}


def test_what_else_would_change_is_shown_and_the_pattern_is_not_added_unasked(run, root):
    (root / "bunkei.toml").write_text('corpus = ["corpus.txt"]\n')
    (root / "corpus.txt").write_text("Yoshida swims\notters swam\n")
    (root / "more.txt").write_text("otters feed otters\n")
    before = contents(root)
    pattern = proposed(run, "otters swim", "ラッコは泳ぐ", "--sentences", "more.txt", "--dry-run", "--yes")
    assert [(c["source"], c["line"], c["breaks"]) for c in pattern["changes"]] == [
        (SOURCE, 1, True),
        ("otters swam", 2, False),
        ("otters feed otters", 1, False),
    ]
    assert contents(root) == before
    out = run("approve", "otters swim", "ラッコは泳ぐ", "--pattern").out
    assert f"tests.pat:1: {SOURCE}  (breaks this test line)" in out
    assert f"new: {SEA_OTTERS}" in out
    assert "not added; --yes" in out
    assert contents(root).keys() - before.keys() == {"approved.tmx"}


@pytest.mark.parametrize(("answer", "is_added"), [("y", True), ("", False)])
def test_a_terminal_is_asked(run, root, monkeypatch, answer, is_added):
    monkeypatch.setattr("bunkei.cli.commands.approve._has_terminal", lambda: True)
    monkeypatch.setattr("builtins.input", lambda prompt: sys.stdout.write(prompt) and answer)
    assert "Add this pattern?" in run("approve", SOURCE, SEA_OTTERS, "--pattern").out
    assert (root / "mine.pat").exists() == is_added


def test_a_new_file_is_listed_and_an_old_one_keeps_its_encoding(run, root):
    (root / "bunkei.toml").write_text('dictionaries = ["words.pat", "grammar.pat"]\n')
    (root / "words.pat").write_bytes(PROJECT["words.pat"].replace("\n", "\r\n").encode("utf-16"))
    text = proposed(run, "otters swam", "カワウソは遊泳した", "--yes")["text"]
    assert (root / "words.pat").read_bytes().decode("utf-16").endswith(f";\r\n{text}\r\n")
    proposed(run, SOURCE, SEA_OTTERS, "--yes", "--into", "new.pat")
    assert bunkei.load(root).translate("otters feed otters").translation == "ラッコはラッコに餌をやる"


def test_no_pattern_is_proposed_for_what_is_right(run, root):
    assert "already give this" in run("approve", "otters swim", "カワウソは泳ぐ", "--pattern", "--yes").out
    assert not (root / "mine.pat").exists()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((SOURCE, " "), "translation is empty"),
        (("a\x01b", "x"), "U+0001"),
        (("a " * 100_000, "x"), "limit"),
        ((SOURCE, "x", "--into", "a.pat"), "needs --pattern"),
        ((SOURCE, "x", "--pattern", "--into", "../a.pat"), "outside the project"),
        ((SOURCE, "x", "--pattern", "--into", "table.fdt"), "not a pattern file"),
        ((SOURCE, "x", "--sentences", "none.txt"), "none.txt: cannot read"),
        ((SOURCE, "x", "-p", "tutorial"), "shipped project"),
    ],
    ids=range(8),
)
def test_a_refusal_writes_nothing(run, root, arguments, cause):
    before = contents(root), sorted(shipped()["tutorial"].iterdir())
    result = run("approve", *arguments)
    assert result.status == 2
    assert cause in result.err
    assert (contents(root), sorted(shipped()["tutorial"].iterdir())) == before


def test_a_broken_memory_is_not_overwritten(run, root):
    (root / "approved.tmx").write_text("<tmx><body>")
    assert "approved.tmx: not changed" in run("approve", SOURCE, "x").err
    assert (root / "approved.tmx").read_text() == "<tmx><body>"


def test_english_inflects_too(run, tmp_path):
    (tmp_path / "words.pat").write_text(
        "[ja:S [1:NP] が [2:VP:*]] [en:S [1:NP] [2:VP:tense=past:*]];\n"
        "[ja:NP 犬:pos=n:*] [en:NP the dog:pos=n:*];\n[ja:NP 猫:pos=n:*] [en:NP the cat:pos=n:*];\n"
        "[ja:VP 走る:pos=v:*] [en:VP run:pos=v:*];\n",
        "utf-8",
    )
    assert "[en:VP dash:pos=v:* off]" in proposed(run, "犬が走る。", "The dog dashed off.", "--yes")["text"]


HUNGARIAN = """
[en:S [1:NP] [2:VP:*]] [hu:S [1:NP] [2:VP:personNum=3sg:*]];
[en:VP [1:V:*] [2:NP]] [hu:VP [1:V:*] [2:NP:case=acc]];
[en:V see:pos=v:*] [hu:V lát:pos=v:*];
[en:NP car:pos=n:*] [hu:NP autó:pos=n:*];
[en:NP dog:pos=n:*] [hu:NP kutya:pos=n:*];
[en:NP "Peter"] [hu:NP Peter:pos=n:*];
"""


@pytest.mark.parametrize(
    ("source", "corrected", "side"),
    [
        ("Dog saw car.", "Kutya nézett autót.", "[hu:V néz:pos=v:*]"),
        ("Dog sees car.", "Kutya lát kocsit.", "[hu:NP kocsi:pos=n:*]"),
        ("Dog sees car.", "Kutya lát verdát.", "[hu:NP verda:pos=n:*]"),
        ("Dog sees car.", "Eb lát autót.", "[hu:NP eb:pos=n:*]"),
        ("Peter sees car.", "Péter lát autót.", "[hu:NP Péter:pos=n:*]"),
        ("Dog sees Peter.", "Kutya lát Pétert.", "[hu:NP Péter:pos=n:*]"),
    ],
)
def test_a_hungarian_word_gets_its_dictionary_form_and_its_own_capital(run, tmp_path, source, corrected, side):
    (tmp_path / "bunkei.toml").write_text('source = "en"\ntarget = "hu"\n')
    (tmp_path / "words.pat").write_text(HUNGARIAN, "utf-8")
    assert side in proposed(run, source, corrected, "--dry-run")["text"]


def test_a_translation_of_several_lines_takes_one_line_of_output(run, root):
    assert run("approve", SOURCE, "一二").status == 0
    memory = root / "approved.tmx"
    memory.write_text(memory.read_text("utf-8").replace("一二", "一\n二"), "utf-8")
    assert run("translate", SOURCE, SOURCE).out == "一 二\n一 二\n"
    assert json.loads(run("translate", "--format", "json", SOURCE).out)["translation"] == "一\n二"

import re
import subprocess

import pytest

import bunkei
from bunkei.cli import main
from bunkei.ide.explain import explain
from bunkei.project.workspace import Workspace
from helpers import write

GRAMMAR = """
[en:S [1:NP] [2:VP:*]] [ja:S [1:NP] は [2:VP:*]];
[en:VP fix:pos=v:* [1:NP]] [ja:VP [1:NP] を 直す:pos=v:*];
+[en:VP fix:pos=v:* [1:NP:sem=food]] [ja:VP [1:NP] を 作る:pos=v:*];
[en:NP we] [ja:NP 私たち];
[en:NP the [1:N:*]] [ja:NP [1:N:*]];
[en:N pump:pos=n:*] [ja:N ポンプ];
[en:N valve:pos=n:*] [ja:N 弁];
[en:N:sem=food salad:pos=n:*] [ja:N サラダ];
"""


def tmx(*pairs):
    unit = '<tu><tuv xml:lang="en"><seg>{}</seg></tuv><tuv xml:lang="ja"><seg>{}</seg></tuv></tu>\n'
    return f'<tmx version="1.4"><header/><body>\n{"".join(unit.format(*pair) for pair in pairs)}</body></tmx>'


def project(folder, *pairs):
    files = {"bunkei.toml": 'memory = ["m.tmx"]', "main.pat": GRAMMAR, "m.tmx": tmx(*pairs)}
    files["t.fdt"] = "S = { }; VP = { tense }; NP = { sem }; N = { sem };"
    return bunkei.load(write(folder, files))


def said(loaded, text):
    result = loaded.translate(text)
    return result.translation, result.status, result.memory and result.memory.line


def test_an_approved_translation_is_returned_as_it_is(tmp_path):
    loaded = project(tmp_path, ("It's done.", "古い"), ("It's done.", "完了 (OK)"), ("Stop. Now.", "即時停止"))
    assert said(loaded, " It’s  ｄone.") == ("完了 (OK)", "memory", 3)
    assert said(loaded, "Stop. Now.") == ("即時停止", "memory", 4)
    assert said(loaded, "It's done. We fixed the pump.") == ("完了 (OK)私たちはポンプを直した。", "parsed", 3)
    assert loaded.check() == []


def test_only_the_phrase_that_differs_is_translated(tmp_path):
    loaded = project(tmp_path, ("Kindly refrain from touching the pump.", "ポンプにはお手を触れないでください。"))
    assert said(loaded, "Kindly refrain from touching the valves.") == ("弁にはお手を触れないでください。", "parsed", 2)
    assert said(loaded, "Kindly refrain from kicking the pump.")[1:] == ("partial", None)
    told = explain(Workspace().project(tmp_path), "Kindly refrain from touching the valve.").sentences[0]
    assert "one phrase changed" in told.attempt


@pytest.mark.parametrize(
    ("approved", "text", "expected"),
    [
        ("弊社でポンプを修理しました。", "We fixed the valve.", "弊社で弁を修理しました。"),
        ("弊社でポンプを修理しました。", "We fixed the salad.", "私たちはサラダを作った。"),
        ("ポンプ室のポンプを修理しました。", "We fixed the valve.", "私たちは弁を直した。"),
        ("揚水機を修理しました。", "We fixed the valve.", "私たちは弁を直した。"),
    ],
)
def test_a_near_match_is_used_only_where_the_change_is_sure(tmp_path, approved, text, expected):
    assert project(tmp_path, ("We fixed the pump.", approved)).translate(text).translation == expected


def test_a_project_s_own_memory_comes_before_its_parent_s(tmp_path):
    project(tmp_path, ("Yes.", "はい。"), ("No.", "いいえ。"))
    write(tmp_path, {"a/bunkei.toml": 'extends = ".."\nmemory = ["m.tmx"]', "a/m.tmx": tmx(("Yes.", "うん。"))})
    assert bunkei.load(tmp_path / "a").translate("Yes. No.").translation == "うん。いいえ。"


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("gone.tmx", "", "there is no memory"),
        ("m.po", "", "a memory is a .tmx file"),
        ("m.tmx", "<tmx><body>", "cannot read m.tmx"),
        ("m.tmx", tmx(("a", "b")).replace('"ja"', '"fr"'), "nothing from en to ja"),
    ],
)
def test_a_memory_that_cannot_be_used_is_reported(tmp_path, name, text, cause):
    write(tmp_path, {"bunkei.toml": f'memory = ["{name}"]', "main.pat": GRAMMAR, "m.tmx": text})
    assert [cause in found.message for found in bunkei.check(tmp_path)] == [True]


def test_a_lexicon_only_fills_the_gaps_of_its_parents(tmp_path):
    lexicon = "[en:N pump:pos=n:*] [ja:N 揚水機]; [en:NP the pump] [ja:NP 例の物]; [en:N gasket:pos=n:*] [ja:N 詰め物];"
    write(tmp_path, {"main.pat": GRAMMAR, "a/bunkei.toml": 'extends = ".."\nlexicons = ["l.pat"]', "a/l.pat": lexicon})
    loaded = bunkei.load(tmp_path / "a")
    assert said(loaded, "The gaskets fixed the pump.") == ("詰め物はポンプを直した。", "parsed", None)


def test_a_comparison_with_a_commit_blames_the_memory(tmp_path, capsys):
    project(tmp_path, ("Yes.", "はい。"))
    write(tmp_path, {"tests.pat": "> Yes."})
    for command in ("init -q", "add .", "-c user.name=t -c user.email=t@example.com commit -qm first"):
        subprocess.run(["git", "-C", tmp_path, *command.split()], check=True)
    project(tmp_path, ("Yes.", "ええ。"))
    main(["test", str(tmp_path), "--against", "HEAD"])
    assert re.search(r"m.tmx:2.*approved translation|approved translation.*m.tmx:2", capsys.readouterr().out)

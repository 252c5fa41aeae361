from pathlib import Path

import pytest

from bunkei.exchange.readers import read
from bunkei.project.tmx import with_units
from helpers import write

FORMULAS = ["=1+1", "+81", "-ish", "@home", "'=kept", "# of pins", 'a "b", <c>']


@pytest.fixture(autouse=True)
def projects(tmp_path):
    quoted = (text.replace('"', '\\"') for text in FORMULAS)
    write(
        tmp_path,
        {
            "base/bunkei.toml": 'source = "en"\ntarget = "ja"\nmemory = ["approved.tmx"]\n',
            "base/approved.tmx": with_units(None, [("A < B.", "AはB未満。")], "en", "ja", replace=False),
            "base/main.pat": """
                [en:N valve:pos=n:*] [ja:N バルブ:*] @weight=-1;
                [en:N valve:pos=n:*] [ja:N 弁:*];
                [en:V drain:pos=v:* off] [ja:V 排出 する:*];
                [en:N tap] [ja:N タップ] @name=tap;
                [en:S the [1:N]] [ja:S [1:N]];
                """,
            "mine/bunkei.toml": 'extends = "../base"\n',
            "mine/main.pat": "[en:N tap] [ja:N 蛇口] @overrides=tap;\n",
            "odd/main.pat": "".join(f'[en:N "{text}"] [ja:N "{text}式"];\n' for text in quoted),
        },
    )


def terms(name):
    return [term[:3] for term in read(Path(name), "en", "ja").terms]


@pytest.mark.parametrize("name", ["out.csv", "out.TBX"])
def test_terms_come_best_first(run, name):
    result = run("export", "-p", "mine", "-o", name, "--inherited")
    assert result.out.startswith(f"Wrote 4 terms to {name}\nLeft out 1 pattern ")
    assert terms(name) == [
        ("tap", "蛇口", None),
        ("valve", "弁", "n"),
        ("valve", "バルブ", "n"),
        ("drain off", "排出する", "v"),
    ]


@pytest.mark.parametrize("name", ["out.csv", "out.tbx"])
def test_odd_terms_come_back_unchanged(run, name):
    run("export", "-p", "odd", "-o", name)
    assert terms(name) == [(text, f"{text}式", None) for text in FORMULAS]


def test_no_cell_is_a_formula(run):
    run("export", "-p", "odd", "-o", "out.csv")
    assert (
        Path("out.csv").read_bytes().startswith("\ufeffen,ja,pos\r\n'=1+1,'=1+1式,\r\n'+81,'+81式,\r\n'-ish,".encode())
    )


def test_memory(run):
    assert "--inherited adds" in run("export", "-p", "mine", "-o", "out.tmx").err
    assert not Path("out.tmx").exists()
    assert run("export", "-p", "mine", "-o", "out", "--format", "tmx", "--inherited").status == 0
    assert [segment[:2] for segment in read(Path("out"), "en", "ja").segments] == [("A < B.", "AはB未満。")]


def test_nothing_is_overwritten_unasked(run):
    Path("out.csv").write_text("mine")
    assert "--force" in run("export", "-p", "mine", "-o", "out.csv").err
    assert Path("out.csv").read_text() == "mine"
    assert run("export", "-p", "mine", "-o", "out.csv", "--force").status == 0
    assert terms("out.csv") == [("tap", "蛇口", None)]
    assert "project itself" in run("export", "-p", "base", "-o", "base/approved.tmx", "--force").err
    assert "give --format" in run("export", "-p", "base", "-o", "out.xlsx").err


def test_a_corrected_translation_is_not_exported(run):
    assert run("approve", "-p", "mine", "A  < B.", "AはBより小さい。").status == 0
    run("export", "-p", "mine", "-o", "out.tmx", "--inherited")
    assert [segment.target for segment in read(Path("out.tmx"), "en", "ja").segments] == ["AはBより小さい。"]


@pytest.mark.parametrize("name", ["out.csv", "out.tbx"])
def test_imported_terms_go_round_unchanged(run, name):
    Path("in.csv").write_text("robust,堅牢な\ntrue,本当の\nGood morning.,おはよう。\nbank (river),土手\n", "utf-8")
    run("import", "in.csv", "-o", "one", "--source", "en", "--target", "ja")
    run("export", "-p", "one", "-o", name)
    run("import", name, "-o", "two", "--source", "en", "--target", "ja")
    before, after = (Path(path).read_text("utf-8").splitlines()[1:] for path in ("one/in.pat", "two/out.pat"))
    assert before == after

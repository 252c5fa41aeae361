import json
import subprocess
import sys

import pytest

from helpers import write

HELLO = "[en:S hello] [ja:S やあ];\n"


def test_check_json(run):
    write(".", {"sub/a.pat": HELLO + "[en:S 😀] [ja:S 猫:pso=n];\n" + HELLO})
    status, out, _ = run("check", "--format", "json")
    error, warning = json.loads(out)
    assert status == 1
    assert error == {
        "code": "unknown-feature",
        "severity": "error",
        "message": "unknown feature 'pso'; did you mean 'pos'?",
        "file": "sub/a.pat",
        "line": 2,
        "column": 18,
        "end_line": 2,
        "end_column": 21,
        "related": [],
        "witness": None,
        "fixes": [{"title": "Change to 'pos'", "safe": False}],
    }
    assert warning["related"] == [{"file": "sub/a.pat", "line": 1, "message": "the first one"}]


def test_check_underlines_by_width(run):
    write(".", "[en:S cat] [ja:S 猫:pso=n];")
    assert run("check").out.splitlines()[1:3] == ["   1 | [en:S cat] [ja:S 猫:pso=n];", f"     | {' ' * 20}^^^"]


def test_a_warning_fails_only_when_strict(run):
    write(".", HELLO * 2)
    assert (run("check").status, run("check", "--strict").status) == (0, 1)


def test_checking_a_file_uses_its_project_but_reports_only_the_file(run):
    write(".", {"bunkei.toml": "", "a.pat": "[en:S a [1:N]] [ja:S [1:N]];", "b.pat": "[en:N b] [ja:N い]; oops"})
    assert run("check", "a.pat", "--format", "json") == (0, "[]\n", "")
    assert run("check", "b.pat").status == 1


def test_translate_json_has_an_object_for_each_line(run):
    write(".", HELLO)
    status, out, _ = run("translate", "--format", "json", stdin=b"Hello.\n\nHello. Otter.")
    whole, empty, mixed = map(json.loads, out.splitlines())
    assert status == 0
    assert (whole["source"], whole["translation"], whole["status"]) == ("Hello.", "やあ。", "parsed")
    assert whole["patterns"] == [{"file": "main.pat", "line": 1}]
    assert empty["translation"] == ""
    assert (mixed["status"], mixed["unknown"]) == ("partial", ["Otter"])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_standard_input_as_editors_save_it(run, encoding, newline):
    write(".", HELLO)
    assert run("translate", stdin=f"hello{newline}".encode(encoding)).out == "やあ\n"
    assert run("translate", stdin=(f"hello{newline}" * 2).encode(encoding)).out == "やあ\nやあ\n"


def test_translate_as_a_category(run):
    write("p", HELLO + "[en:Noun otter] [ja:Noun カワウソ];")
    assert run("translate", "-p", "p", "--as", "Noun", "otter") == (0, "カワウソ\n", "")
    status, _, err = run("translate", "-p", "p", "--as", "Nuon", "otter")
    assert (status, "did you mean 'Noun'?" in err) == (2, True)


def test_translate_says_that_it_left_a_pattern_out(run):
    write(".", HELLO + "[en:S bye];")
    status, out, err = run("translate", "hello")
    assert (status, out, "main.pat:2: 1 broken pattern" in err) == (0, "やあ\n", True)


def test_test_runs_only_test_lines(run):
    write(".", HELLO + "[en:S a:pso=n] [ja:S あ];\n> hello => やあ\n>! bye\n> hello")
    assert run("test")[:2] == (0, "2 passed, 0 failed, 1 with no expectation\n")
    write(".", {"more.pat": "> hello => どうも"})
    status, out, _ = run("test")
    assert (status, "more.pat:1:12" in out, "2 passed, 1 failed" in out) == (1, True, True)


@pytest.mark.parametrize("options", [(), ("--extends", "en-ja")])
def test_init_makes_a_clean_project_and_never_overwrites(run, options):
    assert run("init", "mine", *options).status == 0
    assert run("check", "mine", "--format", "json") == (0, "[]\n", "")
    status, _, err = run("init", "mine")
    assert (status, "mine/bunkei.toml" in err) == (2, True)


def test_python_dash_m_translates_with_the_shipped_dictionary(tmp_path):
    command = [sys.executable, "-m", "bunkei", "translate"]
    done = subprocess.run(command, input=b"I play the piano.\n", capture_output=True, cwd=tmp_path, check=True)
    assert "ピアノを弾" in done.stdout.decode()

import json
import queue
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from bunkei.cli.terminal import describe
from bunkei.lint.diagnostics import Diagnostic, Finding, Fix, Place, Witness
from bunkei.project.selection import Selection
from bunkei.syntax.documents import Document
from bunkei.syntax.spans import Position, Range
from helpers import write

HELLO = "[en:S hello] [ja:S やあ];\n"
SLIPS = "[en:S hello] [ja:S やあ]\n[en:S cat] [ja:S 猫:pso=n];\n"


def described(before, span, **more):
    path = Path.cwd() / "a.pat"
    where = Range(Position(0, len(before)), Position(0, len(before + span)))
    found = Diagnostic("code", "error", "message", path, where, **more)
    return describe(found, {path: Document(path, f"{before}{span} end")}).splitlines()


@pytest.mark.parametrize(
    ("before", "span", "indent", "carets"),
    [
        ("ab ", "cd", 3, 2),
        ("猫と ", "犬", 5, 2),
        ("ｱｲ\u3000", "ｳ", 4, 1),
        ("😀 ", "𠮷", 3, 2),
        ("cafe\u0301 ", "e\u0301e\u0301", 5, 2),
        ("か\u3099 ", "は\u309a", 3, 2),
        ("\ta\t", "b\tc", 9, 6),
        ("\x1b[2J\u200b", "x", 5, 1),
        ("猫", "", 2, 1),
    ],
)
def test_the_underline_is_under_the_span(before, span, indent, carets):
    _, quoted, underline = described(before, span)
    assert underline == f"     | {' ' * indent}{'^' * carets}"
    assert not {"\t", "\x1b"} & set(quoted)


def test_the_witness_and_fixes_are_shown():
    fixes = Fix("Do this", True, ()), Fix("Do that", False, ())
    assert described("", "x", witness=Witness("go home", "VP", ("帰る", "家に行く")), fixes=fixes)[3:] == [
        "     = witness: [VP] go home",
        "     =       => 帰る",
        "     =       => 家に行く",
        "     = safe fix: Do this",
        "     = unsafe fix: Do that",
    ]


@pytest.mark.parametrize(
    ("is_terminal", "environment", "coloured"),
    [
        (True, {}, True),
        (False, {}, False),
        (True, {"NO_COLOR": "1"}, False),
        (True, {"NO_COLOR": ""}, True),
        (True, {"TERM": "dumb"}, False),
        (False, {"FORCE_COLOR": "1"}, True),
        (True, {"FORCE_COLOR": "1", "NO_COLOR": "1"}, False),
    ],
)
def test_colour(run, monkeypatch, is_terminal, environment, coloured):
    write(".", SLIPS)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: is_terminal)
    for name, value in {"TERM": "xterm", **environment}.items():
        monkeypatch.setenv(name, value)
    assert ("\x1b[" in run("check").out) == coloured


def test_fix_mends_what_was_offered(run):
    write(".", SLIPS)
    assert run("check").out.endswith("--fix would mend 1 problem, and 1 more with --unsafe-fixes.\n")
    status, out, _ = run("check", "--fix")
    assert (status, "Fixed 1 problem." in out) == (1, True)
    assert out.endswith("--fix --unsafe-fixes would mend 1 problem.\n")
    status, out, err = run("check", "--fix", "--unsafe-fixes", "--format", "json")
    assert (status, json.loads(out), err) == (0, [], "bunkei: fixed 1 problem\n")
    assert Path("main.pat").read_text("utf-8") == HELLO + "[en:S cat] [ja:S 猫:pos=n];\n"


def test_unsafe_fixes_alone_is_refused(run):
    write(".", SLIPS)
    assert run("check", "--unsafe-fixes") == (2, "", "bunkei: --unsafe-fixes needs --fix\n")


def test_verbose_says_where_the_search_gave_up(run, monkeypatch):
    check = Selection.check

    def give_up(selection):
        found = check(selection)
        [(project, file)] = selection.pattern_files()
        project.context.gave_up.append(Finding("too many rivals", Place.whole(next(file.entries()))))
        return found

    monkeypatch.setattr(Selection, "check", give_up)
    write(".", "# A comment.\n" + HELLO)
    assert (run("check").err, run("check", "--verbose").err) == ("", "bunkei: main.pat:2: too many rivals\n")


def test_watch_refuses_a_wrong_path(run):
    assert run("check", "--watch", "nowhere").status == 2


def test_watch_follows_a_parent_and_outlives_a_missing_project(tmp_path):
    mine = {"mine/bunkei.toml": 'extends = "../base"', "mine/a.pat": "> hello => やあ"}
    write(tmp_path, {"base/bunkei.toml": "", "base/a.pat": HELLO, **mine})
    command = [sys.executable, "-m", "bunkei", "check", "--watch", "mine"]
    lines = queue.SimpleQueue()

    def wait_for(text):
        while text not in lines.get(timeout=60):
            pass

    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen(command, cwd=tmp_path, **pipes) as process:
        reader = threading.Thread(target=lambda: [lines.put(line) for line in process.stdout])
        reader.start()
        try:
            wait_for("no problems")
            write(tmp_path, {"base/a.pat": HELLO.replace("やあ", "どうも")})
            wait_for("got 'どうも'")
            (tmp_path / "mine").rename(tmp_path / "away")
            wait_for("no such file or folder")
            write(tmp_path, mine | {"mine/a.pat": "> hello => どうも"})
            wait_for("1 test line: no problems")
            assert process.poll() is None
        finally:
            process.kill()
            reader.join()

"""`bunkei fmt`, and the options of `bunkei test`."""

import subprocess

import pytest

from bunkei.resources import SHIPPED
from helpers import write

GRAMMAR = "[en:S [1:N:*]] [ja:S [1:N:*]];\n[en:N cat] [ja:N 猫];\n[en:N dog] [ja:N 犬];\n"


def test_the_shipped_dictionaries_are_formatted(run):
    result = run("fmt", "--check", str(SHIPPED))
    assert result.status == 0, result.out


def test_fmt_keeps_bytes_and_line_ends(run, tmp_path):
    write(tmp_path, {"a.pat": b"# \xfa\x5b\x82\xcb\r\n[en:S  a][ja:S b] ;  \n>a\r\n"})
    assert run("fmt", "--check")[:2] == (1, "a.pat:2: not formatted\n1 file to format, 0 already in order\n")
    assert run("fmt").status == 0
    assert (tmp_path / "a.pat").read_bytes() == b"# \xfa\x5b\x82\xcb\r\n[en:S a] [ja:S b];\n> a\r\n"
    assert run("fmt", "--check").status == 0


def test_fmt_goes_on_past_an_unreadable_file(run, tmp_path):
    write(tmp_path, {"a.pat": b"\0\1\2", "b.pat": "[en:S  a] [ja:S b];"})
    result = run("fmt")
    assert (result.status, "b.pat: formatted" in result.out, "a.pat: cannot read" in result.err) == (2, True, True)


def test_update(run, tmp_path):
    write(tmp_path, GRAMMAR + "> cat => 犬 || 鳥 # note\n> dog =>\n> dog\n>! cat\n> dog => 狗 || 犬\n")
    result = run("test", "--update")
    wanted = "> cat => 猫 # note\n> dog => 犬\n> dog\n>! cat\n> dog => 狗 || 犬\n"
    assert (tmp_path / "main.pat").read_text("utf-8") == GRAMMAR + wanted
    assert "main.pat:4: updated: cat\n  old: 犬 || 鳥\n  new: 猫\n" in result.out
    assert (result.status, result.out.splitlines()[-1]) == (1, "3 passed, 1 failed, 1 with no expectation, 2 updated")


def test_coverage_counts_the_whole_project_s_test_lines(run, tmp_path):
    write(tmp_path, {"a.pat": GRAMMAR, "b.pat": "> cat => 猫\n>! dog dog\n"})
    lines = run("test", "--coverage", "a.pat").out.splitlines()
    assert lines[:2] == ["a.pat:3: unused: [en:N dog] [ja:N 犬];", "Test lines use 2 of 3 patterns (66.6%)"]


def test_coverage_is_capped(run, tmp_path):
    write(tmp_path, {"a.pat": "".join(f"[en:S w{n}] [ja:S x];\n" for n in range(50)), "b.pat": GRAMMAR})
    assert "a.pat: and 30 more, of 50 patterns" in run("test", "--coverage").out


def commit(root, files):
    write(root, files)
    for command in (["init"], ["add", "."], ["-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "-m."]):
        subprocess.run(["git", "-c", "commit.gpgsign=false", *command], cwd=root, check=True, capture_output=True)


FAMILY = {
    "base/bunkei.toml": "",
    "base/a.pat": GRAMMAR + "[en:N dog] [ja:N 狗];\n",
    "kid/bunkei.toml": 'extends = "../base"',
    "kid/t.pat": "> cat\n> dog\n",
}


@pytest.mark.parametrize(
    ("change", "wanted"),
    [
        ({"base/a.pat": "#\n" + GRAMMAR.replace("猫", "ネコ")}, "  new: ネコ\n  edited pattern: base/a.pat:3\n"),
        ({"kid/b.pat": "[en:N cat] [ja:N ネコ];"}, "  old: 猫\n  new: ネコ\n  added pattern: kid/b.pat:1\n"),
        ({"base/a.pat": GRAMMAR.replace("[en:N cat] [ja:N 猫];", "")}, "removed pattern: base/a.pat:2 at HEAD\n"),
        ({"base/a.pat": "[en:N dog] [ja:N 狗];\n" + GRAMMAR}, "  new: 狗\n  moved pattern: base/a.pat:1\n"),
        ({"base/a.pat": FAMILY["base/a.pat"].replace("[en:N dog]", "-[en:N dog]", 1)}, "edited pattern: base/a.pat:3"),
        ({"kid/bunkei.toml": ""}, "2 of 2 translations changed"),
        ({"base/a.pat": FAMILY["base/a.pat"].replace(" ", "  ")}, "0 of 2 translations changed"),
    ],
)
def test_against_names_the_pattern(run, tmp_path, change, wanted):
    commit(tmp_path, FAMILY)
    write(tmp_path, change)
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    assert wanted in run("test", "kid", "--against", "HEAD").out
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


def test_against_names_the_table(run, tmp_path):
    text = "[en:S [1:N:sem=a]] [ja:S [1:N] だ];\n[en:N:sem=a cat] [ja:N 猫];\n"
    commit(tmp_path, {"a.pat": text, "f.fdt": "N = { sem };", "s.txt": b"\ncat\n"})
    write(tmp_path, {"f.fdt": "N = { };"})
    out = run("test", "--against", "HEAD", "--sentences", "s.txt").out
    assert out.startswith("s.txt:2: cat\n  old: 猫だ\n  new: 猫  (partial)\n  edited table: f.fdt\n")


def test_against_with_a_shipped_parent_and_a_rule(run, tmp_path):
    commit(tmp_path, {"bunkei.toml": 'extends = "en-ja"', "a.pat": "> I play the piano.\n"})
    leaf = '<Feature NAME="baseForm" VALUE="ピアノ"/>'
    rule = f"""<Rule NAME="swap"><StartLeaf>{leaf}</StartLeaf>
    <OriginalLeaves><OriginalLeaf ID="1">{leaf}</OriginalLeaf></OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="1">{leaf.replace("ピアノ", "洋琴")}</EditedLeaf></EditedLeaves></Rule>"""
    write(tmp_path, {"r.postgen.xml": rule})
    assert "  added rule 'swap': r.postgen.xml:1\n\n1 of 1" in run("test", "--against", "HEAD").out


def test_against_says_what_is_wrong(run, tmp_path, monkeypatch):
    def error(*arguments):
        result = run("test", *arguments)
        assert result.status == 2
        return result.err

    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    write(tmp_path, FAMILY)
    assert "not in a git repository" in error("kid", "--against", "HEAD")
    commit(tmp_path, {})
    write(tmp_path, {"new/a.pat": GRAMMAR})
    assert "no such commit" in error("kid", "--against", "nowhere")
    assert "did not exist at HEAD" in error("new", "--against", "HEAD")
    assert "no such file" in error("kid", "--against", "HEAD", "--sentences", "none.txt")
    assert "needs --against" in error("--sentences", "none.txt")
    monkeypatch.setenv("PATH", "")
    assert "needs git" in error("kid", "--against", "HEAD")

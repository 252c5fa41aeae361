import codecs
import random

import pytest

from bunkei.errors import ProjectError
from bunkei.lint.diagnostics import Diagnostic, Edit, Fix
from bunkei.lint.linter import Linter
from bunkei.project import editing
from bunkei.project.editing import edited_bytes, spliced, write_changes
from bunkei.project.fixing import apply_fixes, syntax_errors
from bunkei.project.selection import select
from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import Position, Range, Replacement, with_line_feeds
from helpers import write
from random_text import mutate

ENTRIES = ["[en:S [1:N:*]] [ja:S [1:N:*]];", "[en:N cat] [ja:N ねこ];", "[en:N dog] [ja:N いぬ];", "> cat => ねこ"]
ENCODINGS = [("utf-8", b""), ("utf-8", codecs.BOM_UTF8), ("utf-16-le", codecs.BOM_UTF16_LE), ("cp932", b"")]


@pytest.mark.parametrize("seed", range(40))
def test_slips_are_mended_and_no_other_byte_changes(tmp_path, seed):
    rng = random.Random(seed)
    encoding, mark = rng.choice(ENCODINGS)
    # cp932 has several codes for this sign, and Python writes another.
    right = wrong = mark + "# ".encode(encoding) + (b"\xfa\x5b" if encoding == "cp932" else "∵".encode(encoding))
    for line in (each for entry in ENTRIES[:3] for each in (entry, ENTRIES[3])):
        end = rng.choice(["\n", "\r\n", "\r"])
        slipped = rng.choice([line, line.removesuffix(";"), line.replace(":", "：", 1), line.replace(";", "；")])
        right, wrong = right + (end + line).encode(encoding), wrong + (end + slipped).encode(encoding)
    write(tmp_path, {"a.pat": wrong, "features.fdt": "S = { };\nN = { };\n"})
    assert bool(apply_fixes(Workspace(False), [tmp_path])) == (right != wrong)
    assert (tmp_path / "a.pat").read_bytes() == right


@pytest.mark.parametrize("seed", range(60))
def test_fixing_converges_and_adds_no_syntax_error(tmp_path, seed):
    rng, unsafe = random.Random(seed), seed % 2 == 1
    files = {"a.pat": "\n".join(ENTRIES + ENTRIES[1:2]), "features.fdt": "S = { };\nN = { sem };\n"}
    for name in rng.choices(list(files), [3, 1], k=3):
        files[name] = mutate(rng, files[name])
    write(tmp_path, {**files, "bunkei.toml": 'source = "en"\ntarget = "ja"\n'})
    workspace = Workspace(False)
    before = sum(map(syntax_errors, select(workspace, [tmp_path]).documents))
    apply_fixes(workspace, [tmp_path], unsafe)
    assert sum(map(syntax_errors, select(workspace, [tmp_path]).documents)) <= before
    assert select(workspace, [tmp_path]).check() == select(Workspace(False), [tmp_path]).check()
    assert apply_fixes(Workspace(False), [tmp_path], unsafe) == 0


def test_any_edit_reads_back_whatever_the_line_ends():
    rng = random.Random(0)
    for _ in range(3000):
        raw = "".join(rng.choices(["a", "猫", "\n", "\r", "\r\n"], k=10))
        text, (encoding, mark) = with_line_feeds(raw), rng.choice(ENCODINGS[:3])
        a, b, c, d = sorted(rng.sample(range(len(text) + 1), 4))
        changes = [
            Replacement(*span, rng.choice(["", "x", "\n", "\n\ny"])) for span in ((a, rng.choice([a, b])), (c, d))
        ]
        data = edited_bytes(mark + raw.encode(encoding), None, text, changes)
        assert with_line_feeds(data.removeprefix(mark).decode(encoding)) == spliced(text, changes)


@pytest.mark.parametrize(
    ("file", "new", "applied"), [("kid/b.pat", "# again\n", 1), ("kid/b.pat", "[[", 0), ("a.pat", "# parent\n", 0)]
)
def test_a_fix_is_not_repeated_nor_harmful_nor_made_elsewhere(tmp_path, monkeypatch, file, new, applied):
    write(
        tmp_path, {"a.pat": ENTRIES[1], "bunkei.toml": "", "kid/b.pat": ENTRIES[2], "kid/bunkei.toml": 'extends=".."'}
    )
    path, start = tmp_path / file, Range(Position(0, 0), Position(0, 0))
    before, fix = path.read_text("utf-8"), Fix("Insert", True, (Edit(path, start, new),))
    found = [Diagnostic("x", "error", "", path, start, fixes=(fix,))] * 2
    monkeypatch.setattr(Linter, "diagnostics", lambda *_, **__: found)
    assert apply_fixes(Workspace(False), [tmp_path / "kid"]) == applied
    assert path.read_text("utf-8") == new * applied + before


def test_refusals(tmp_path):
    path = write(tmp_path, {"a.pat": ENTRIES[1].encode("cp932")}) / "a.pat"
    workspace = Workspace(False)
    select(workspace, [tmp_path])
    with pytest.raises(ProjectError, match=r"cp932, has no U\+1F600"):
        write_changes(workspace, {path: [Replacement(0, 0, "😀")]})
    path.write_bytes(b"# newer")
    with pytest.raises(ProjectError, match="changed on disk"):
        write_changes(workspace, {path: [Replacement(0, 0, " ")]})
    assert path.read_bytes() == b"# newer"


def test_an_installed_dictionary_is_left_alone(tmp_path, monkeypatch):
    shipped = write(tmp_path / "bunkei/_data/patterns", "[en:S a] [ja:S b]")
    monkeypatch.setattr(editing, "SHIPPED", shipped)
    monkeypatch.setattr(editing, "__file__", str(tmp_path / "bunkei/project/editing.py"))
    assert apply_fixes(Workspace(False), [shipped]) == 0


def test_many_declarations_at_one_place_are_all_made_once(tmp_path):
    names = [f"{letter * 4}" for letter in "ABCDEFGHIJKL"]
    entries = "".join(f"[en:S [1:{name}]] [ja:S [1:{name}]];\n[en:{name} w{name}] [ja:{name} 語];\n" for name in names)
    write(tmp_path, {"a.pat": entries, "features.fdt": "S = { };"})
    apply_fixes(Workspace(False), [tmp_path], unsafe=True)
    assert sorted((tmp_path / "features.fdt").read_text().splitlines()) == [
        f"{name} = {{ }};" for name in [*names, "S"]
    ]

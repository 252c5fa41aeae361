"""What is kept between edits and between runs never changes an answer."""

from random import Random

import pytest

import bunkei
from bunkei.project.selection import select
from bunkei.project.workspace import Workspace
from bunkei.syntax import documents
from bunkei.syntax.spans import range_at
from helpers import write
from random_text import mutate

PATTERNS = [
    "[en:S see [1:N:sem=a]] [ja:S [1:N] を 見る];",
    "+[en:S see [1:N]] [ja:S [1:N] に 会う] @name=meet;",
    "[en:S see otter] [ja:S 発見] @overrides=meet;",
    "[en:N otter:pos=n:sem=a:*] [ja:N カワウソ];",
    "[en:N otter:pos=n:sem=a:*] [ja:N 獺];",
    "[en:N tram:pos=n:sem=b:*] [ja:N 電車];",
    "[en:N [1:M:*]] [ja:N [1:M:*]];",
    "[en:M [1:N:*]] [ja:M [1:N:*]];",
    "[en:M _:pos=num:*] [ja:M _];",
    "> see otters => カワウソを見る",
    "> see tram => 電車を見る",
    "> [M] 12 => 13",
    ">! see otter",
]
LINES = {
    "base/a.pat": PATTERNS,
    "mine/b.pat": PATTERNS,
    "mine/c.pat": PATTERNS,
    "base/t.fdt": ["S = { };", "N = { sem };", "M = { };", "feature sem = a | b;"],
}
MANIFESTS = {"base/bunkei.toml": 'source = "en"\ntarget = "ja"\n', "mine/bunkei.toml": 'extends = "../base"\n'}


def diagnostics(workspace, root):
    return select(workspace, [root]).check()


@pytest.mark.parametrize("seed", range(8))
def test_an_edited_workspace_is_like_a_fresh_one(seed, tmp_path, monkeypatch):
    monkeypatch.setattr(documents, "BLOCK_SIZE", 2)
    rng = Random(seed)
    texts = {name: "".join(f"{line}\n" for line in rng.choices(lines, k=6)) for name, lines in LINES.items()}
    root = write(tmp_path, MANIFESTS | texts)
    workspace = Workspace(use_cache=False)
    diagnostics(workspace, root)
    for _ in range(25):
        name = rng.choices(list(LINES), [4, 4, 4, 1])[0]
        path, old = root / name, texts[name]
        lines = old.splitlines(keepends=True)
        at = rng.randrange(len(lines) + 1)
        lines[at : at + rng.randrange(2)] = [f"{line}\n" for line in rng.choices(LINES[name], k=rng.randrange(3))]
        new = texts[name] = mutate(rng, old) if rng.random() < 0.25 else "".join(lines)
        path.write_bytes(new.encode())
        if path not in workspace.files.open:
            workspace.open(path, new)
        elif rng.random() < 0.2:
            workspace.close(path)
        else:
            workspace.edit(path, rng.choice([None, range_at(old, 0, len(old))]), new)
        if rng.random() < 0.7:
            assert diagnostics(workspace, root) == diagnostics(Workspace(use_cache=False), root), texts


def test_files_that_come_and_go_are_noticed(tmp_path):
    root = write(tmp_path, "[en:S see [1:N]] [ja:S [1:N]];")
    workspace = Workspace(use_cache=False)
    assert [d.code for d in diagnostics(workspace, root)] == ["undefined-category"]
    write(root, {"more/n.pat": "[en:N a] [ja:N b];"})
    workspace.refresh([root / "more"])
    assert diagnostics(workspace, root) == []
    (root / "more/n.pat").unlink()
    workspace.refresh([root / "more/n.pat"])
    assert [d.code for d in diagnostics(workspace, root)] == ["undefined-category"]


@pytest.fixture
def big(tmp_path, monkeypatch):
    """A project that is worth caching, and its cache folder."""
    monkeypatch.setenv("BUNKEI_CACHE_DIR", str(tmp_path / "cache"))
    rng = Random(1)
    lines = [*PATTERNS, *(f"[en:N word{n}:pos=n:*] [ja:N 語{n}];" for n in range(200))]
    lines += [mutate(rng, line) for line in PATTERNS * 2]
    files = {"a.pat": "\n".join(lines), "t.fdt": "\n".join(LINES["base/t.fdt"])}
    return write(tmp_path / "project", files), tmp_path / "cache"


def answers(root, cache=True):
    project = bunkei.load(root, cache=cache)
    return project.check(), project.translate("see word150"), project.translate("see otters")


def test_a_cached_load_is_like_an_uncached_one(big):
    root, cache = big
    plain = answers(root, cache=False)
    assert not cache.exists()
    assert answers(root) == plain
    (saved,) = cache.iterdir()
    inode = saved.stat().st_ino
    assert answers(root) == plain
    assert saved.stat().st_ino == inode, "the second run should have read the cache, not written it again"
    (root / "a.pat").write_bytes((root / "a.pat").read_bytes().replace(b"word150", b"wurd150"))
    assert answers(root) == answers(root, cache=False) != plain


@pytest.mark.parametrize("damage", [lambda d: b"", lambda d: d[:-9], lambda d: d.replace(b"word1", b"wurd1")])
def test_a_damaged_cache_is_harmless(big, damage):
    root, cache = big
    plain = answers(root)
    (saved,) = cache.iterdir()
    saved.write_bytes(damage(saved.read_bytes()))
    assert answers(root) == plain


def test_a_cache_that_cannot_be_written_is_harmless(big):
    root, cache = big
    cache.write_text("a file, where the folder should be")
    assert answers(root) == answers(root, cache=False)

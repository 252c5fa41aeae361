"""A kill or a full disk in the middle of a write, and caches that are damaged or shared."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from helpers import write

linux = pytest.mark.skipif(sys.platform != "linux", reason="limits the size of files as Linux does")
# Past the limit the kernel cuts a write short, then refuses the next or, by default, kills the process.
LIMITED = """
import resource, signal, sys
from bunkei.cli import run
sys.dont_write_bytecode = True
signal.signal(signal.SIGXFSZ, getattr(signal, sys.argv.pop(1)))
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20))
run()
"""
SMALL = {
    "bunkei.toml": 'source = "en"\ntarget = "ja"\n',
    "a.pat": "[en:S  hello] [ja:S こんにちは];\n> hello => さようなら\n",
    "pairs.txt": "hello\tこんにちは\n",
    "terms.txt": "otter\tカワウソ\n",
    "b.pat": "[en:S [1:NP]] [ja:S [1:NP]];\n[en:NP beaver:pos=n:*] [ja:NP ビーバー:pos=n:*];\n",
    "old.txt": "what an earlier run wrote\n",
}
WORDS = [f"w{a}{b}" for a in "bcdfghjk" for b in "bcdfghjk"]
CACHED = {
    "a.pat": 'template word(en, ja)\n  [en:S $en] [ja:S $ja];\nend\nuse word from "w.tsv";\n'
    + "".join(f"[en:S a{word}] [ja:S 語{n}];\n> a{word} => 語{n}\n" for n, word in enumerate(WORDS))
    + "> wbb => 誤り\n",
    "w.tsv": "en\tja\n" + "".join(f"{word}\t{'言葉' * 20}{n}\n" for n, word in enumerate(WORDS)),
}


def limited(fault, *arguments):
    return subprocess.run([sys.executable, "-c", LIMITED, fault, *arguments], capture_output=True, check=False)


def contents(folder="."):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@linux
@pytest.mark.parametrize("fault", ["SIG_DFL", "SIG_IGN"], ids=["killed", "full"])
@pytest.mark.parametrize(
    "command",
    [
        "fmt",
        "check --fix --unsafe-fixes",
        "test --update",
        "explain hello --html old.txt",
        "eval pairs.txt --output old.txt",
        "init new",
        "import terms.txt -o . --source en --target ja",
        "export -o old.txt --format csv --force",
        "approve hello やあ",
    ],
)
def test_a_write_that_is_cut_short_leaves_the_old_files(run, command, fault):
    write(".", SMALL)
    before = contents()
    done = limited(fault, *command.split())
    after = contents()
    if fault == "SIG_DFL":
        assert done.returncode == -signal.SIGXFSZ
        # A new file may be left empty, but never half written.
        after = {path: data for path, data in after.items() if path in before or (data and path.suffix != ".tmp")}
    else:
        assert (done.returncode, b"cannot write it: File too large" in done.stderr) == (2, True), done.stderr
    assert after == before
    assert run(*command.split()).status == 0
    assert contents() != before


@pytest.fixture
def cache(run, tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("cache")
    monkeypatch.setenv("BUNKEI_CACHE_DIR", str(folder))
    write(".", CACHED)
    return folder


@linux
@pytest.mark.parametrize("fault", ["SIG_DFL", "SIG_IGN"], ids=["killed", "full"])
def test_a_cache_write_that_is_cut_short(run, cache, fault):
    right = run("check", "--no-cache")
    done = limited(fault, "check")
    assert (done.returncode, done.stdout.decode()) == ((-signal.SIGXFSZ, "") if fault == "SIG_DFL" else right[:2])
    assert not list(cache.glob("*.bunkei-cache"))
    assert run("check") == right


DAMAGE = {
    "emptied": lambda path, data: path.write_bytes(b""),
    "cut": lambda path, data: path.write_bytes(data[: len(data) // 2]),
    "zeroed": lambda path, data: path.write_bytes(bytes(len(data))),
    "altered": lambda path, data: path.write_bytes(data[:32] + data[32:].replace(b"1", b"2")),
    "swapped": lambda path, data: path.write_bytes(next(p for p in path.parent.iterdir() if p != path).read_bytes()),
    "huge": lambda path, data: (path.touch(), os.truncate(path, 2**40)),
    "folder": lambda path, data: path.mkdir(),
    "pipe": lambda path, data: os.mkfifo(path),
    "loop": lambda path, data: path.symlink_to(path),
    "link": lambda path, data: path.symlink_to(Path("a.pat").absolute()),
}


@linux
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_cache_is_rebuilt(run, cache, damage):
    right, project = run("check"), contents()
    whole = contents(cache)
    assert len(whole) >= 3, "a parsed file, rows and results"
    for path, data in whole.items():
        path.unlink()
        DAMAGE[damage](path, data)
    assert run("check") == right
    assert contents() == project
    assert {path: len(data) for path, data in contents(cache).items()} == {p: len(d) for p, d in whole.items()}


def test_a_cache_folder_that_is_a_file(run, cache):
    cache.rmdir()
    cache.touch()
    assert run("check") == run("check", "--no-cache")


def test_processes_share_a_cache(run, cache):
    right = run("check", "--no-cache")
    command = [sys.executable, "-m", "bunkei", "check"]
    processes = [subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) for _ in range(3)]
    assert [process.communicate()[0].decode().splitlines() for process in processes] == [right.out.splitlines()] * 3
    assert {path.suffix for path in cache.iterdir()} == {".bunkei-cache"}
    assert run("check") == right

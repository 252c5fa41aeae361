"""The real program, in poor locales and with nobody to read its output."""

import gzip
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from helpers import write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="sets locales and closes descriptors as Linux does")
PATTERNS = "[en:S  hello ダメ] [ja:S こんにちは];\n> hello ダメ => こんにちは\n"
PLAIN_C = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def bunkei(folder, *arguments, env=(), **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "input": b""} | options
    command = [sys.executable, "-m", "bunkei", *arguments]
    return subprocess.run(command, cwd=folder, env=os.environ | dict(env), check=False, **options)


@pytest.fixture(scope="module")
def cp932(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locales")
    characters = Path("/usr/share/i18n/charmaps/WINDOWS-31J.gz")
    if shutil.which("localedef") and characters.exists():
        # Python 3.11 does not start under glibc's name for it.
        (folder / "map").write_bytes(gzip.decompress(characters.read_bytes()).replace(b"WINDOWS-31J", b"CP932"))
        command = ["localedef", "-c", "-f", folder / "map", "-i", "C", folder / "ja_JP.cp932"]
        subprocess.run(command, capture_output=True, check=False)
    if not (folder / "ja_JP.cp932" / "LC_CTYPE").exists():
        pytest.skip("cannot build a cp932 locale")
    return {"LOCPATH": str(folder), "LC_ALL": "ja_JP.cp932", "PYTHONUTF8": "0"}


@pytest.mark.parametrize("env", [{"LC_ALL": "C"}, PLAIN_C])
@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
def test_the_c_locale(tmp_path, env, encoding):
    write(tmp_path, {"辞書/単語.pat": PATTERNS})
    text = "hello ダメ".encode(encoding)
    assert bunkei(tmp_path, "translate", "-p", "辞書", text, env=env).stdout == "こんにちは\n".encode()
    assert bunkei(tmp_path, "translate", "-p", "辞書", input=text, env=env).stdout == "こんにちは\n".encode()


@pytest.mark.parametrize("env", [{"LC_ALL": "C"}, PLAIN_C])
def test_names_in_a_manifest_and_in_messages_in_the_c_locale(tmp_path, env):
    write(tmp_path, {"bunkei.toml": 'dictionaries = ["単語.pat"]', "単語.pat": PATTERNS})
    done = bunkei(tmp_path, "fmt", "--check", env=env)
    assert (done.stdout.decode().splitlines()[:1], done.stderr) == (["単語.pat:1: not formatted"], b"")


def test_a_cp932_locale(tmp_path, cp932):
    name = os.fsdecode("表.pat".encode("cp932"))
    write(tmp_path, {"bunkei.toml": 'dictionaries = ["表.pat"]', name: PATTERNS})
    text = "hello ダメ".encode("cp932")
    assert bunkei(tmp_path, "translate", text, env=cp932).stdout == "こんにちは\n".encode()
    assert bunkei(tmp_path, "translate", input=text, env=cp932).stdout == "こんにちは\n".encode()
    assert bunkei(tmp_path, "fmt", name, env=cp932).stdout.startswith("表.pat: formatted".encode())


@pytest.mark.parametrize(
    "command",
    [
        "--help",
        "check",
        "check --watch",
        "test",
        "fmt",
        "rule",
        "init new",
        "translate hello",
        "translate -j 2",
        "explain hello",
        "eval pairs.txt",
        "import pairs.txt -o new --source en --target ja",
        "approve hello やあ --dry-run",
        "translate -p gone",
    ],
)
def test_a_closed_pipe_ends_the_command_quietly(tmp_path, command):
    write(tmp_path, {"a.pat": PATTERNS, "pairs.txt": "hello\tこんにちは\n"})
    reading, writing = os.pipe()
    os.close(reading)
    stderr = writing if "gone" in command else subprocess.PIPE
    done = bunkei(tmp_path, *command.split(), stdout=writing, stderr=stderr, input=b"hello\n" * 100, timeout=120)
    os.close(writing)
    assert (done.returncode, done.stderr or b"") == (0 if command == "--help" else 2, b"")


def test_no_standard_streams_at_all(tmp_path):
    write(tmp_path, PATTERNS)
    assert bunkei(tmp_path, "check", preexec_fn=lambda: os.closerange(0, 3)).returncode == 0

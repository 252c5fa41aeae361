import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from bunkei.errors import BunkeiError
from bunkei.learn import draft
from helpers import write
from little_corpus import contents, learned, load, say, sentences, tsv

PAIRS = sentences("es", "en")[:40]
LEARN = ["learn", "c.tsv", "--source", "es", "--target", "en"]
WITHOUT_EXTRA = "import runpy, sys; sys.modules['thot'] = None; runpy.run_module('bunkei', run_name='__main__')"


def run(folder, *arguments, start=("-m", "bunkei"), seed=0):
    env = {**os.environ, "PYTHONHASHSEED": str(seed)}
    return subprocess.run([sys.executable, *start, *arguments], cwd=folder, env=env, capture_output=True, text=True)


def little(root, pair=("gato", "cat"), **options):
    return learned(root, [pair], "es", "en", method="words", **options)


@pytest.mark.parametrize("method", ["words", "phrases"])
def test_the_output_depends_only_on_the_input(tmp_path, method):
    write(tmp_path, {"c.tsv": tsv([*PAIRS, PAIRS[0], ("", "")])})
    text = run(tmp_path, *LEARN, "--method", method, "-o", "one", "-j", "1", seed=1)
    data = run(tmp_path, *LEARN, "--method", method, "-o", "two", "-j", "2", "--report", "json", seed=2)
    assert "from 40 pairs into one\nSkipped 1 duplicate line: 41\nSkipped 1 empty line: 42\n" in text.stdout
    assert json.loads(data.stdout)["skipped"] == {"duplicate": [41], "empty": [42]}
    assert contents(tmp_path / "one") == contents(tmp_path / "two") != {}


def test_only_learning_needs_the_extra(tmp_path):
    little(tmp_path / "c")
    done = run(tmp_path, "translate", "-p", "c", "--format", "json", "gato", start=("-c", WITHOUT_EXTRA))
    assert (json.loads(done.stdout)["translation"], json.loads(done.stdout)["rank"]) == ("cat", "A")
    refused = run(tmp_path, *LEARN, "-o", "new", start=("-c", WITHOUT_EXTRA))
    assert refused.returncode == 2
    assert "[learn]" in refused.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
@pytest.mark.parametrize("is_killed", [False, True], ids=["Ctrl+C", "kill"])
def test_a_stopped_run_leaves_no_project_and_no_worker(tmp_path, is_killed):
    write(tmp_path, {"c.tsv": tsv(sentences("es", "en", colours=5))})
    command = [sys.executable, "-m", "bunkei", *LEARN, "-o", "p", "-j", "2"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
        assert "aligning" in process.stderr.readline()
        process.kill() if is_killed else os.killpg(process.pid, signal.SIGINT)
        # The pipe ends only when every worker has.
        assert "Traceback" not in process.stderr.read()
    assert process.returncode != 0
    assert os.listdir(tmp_path) == ["c.tsv"]


def test_force_replaces_only_what_was_learned(tmp_path):
    root = tmp_path / "p"
    little(root)
    manifest = (root / "bunkei.toml").read_bytes() + b"# Mine.\n"
    write(root, {"bunkei.toml": manifest, "notes.txt": "Mine.", "learned/stale.pat": ""})
    with pytest.raises(BunkeiError, match="--force"):
        little(root, ("gato", "puss"))
    little(root, ("gato", "puss"), force=True)
    assert say(load(root), "gato") == "puss"
    assert sorted(os.listdir(root)) == ["bunkei.toml", "learned", "notes.txt"]
    assert (root / "bunkei.toml").read_bytes() == manifest
    assert not (root / "learned/stale.pat").exists()


def test_force_spares_a_hand_written_project(tmp_path):
    write(tmp_path / "p", {"bunkei.toml": 'source = "es"\ntarget = "en"'})
    with pytest.raises(BunkeiError, match="a project here already"):
        little(tmp_path / "p", force=True)


@pytest.mark.parametrize("is_new", [True, False])
def test_an_interruption_while_saving_changes_nothing(tmp_path, monkeypatch, is_new):
    root, rename = tmp_path / "p", Path.rename
    if not is_new:
        little(root)
    before = contents(tmp_path)

    def interrupted(path, to):
        if path.name != "old" and to.name != "old":
            raise KeyboardInterrupt
        return rename(path, to)

    monkeypatch.setattr(Path, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt):
        draft.save(root, {"bunkei.toml": b"", draft.MODEL: b"new"})
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("pairs", "options", "cause"),
    [
        ([], {}, "it is empty"),
        ([("cat", "")], {}, "1 empty"),
        (PAIRS, {"source": None}, "name the languages"),
        (PAIRS, {"target": "jp"}, "try ja"),
        (PAIRS, {"target": "en"}, "both 'en'"),
        (PAIRS, {"min_rank": "B"}, "--extends"),
        (PAIRS, {"encoding": "klingon"}, "unknown encoding"),
    ],
)
def test_a_bad_request_writes_nothing(tmp_path, pairs, options, cause):
    with pytest.raises(BunkeiError, match=cause):
        learned(tmp_path / "p", pairs, **options)
    assert os.listdir(tmp_path) == ["p.tsv"]

"""A check that starts from remembered outcomes, or shares its work with a second core, says what a plain one says."""

import json
import subprocess
import sys
from random import Random

import bunkei
from bunkei.lint import outcomes
from helpers import write

NOUNS = [f"zorp{a}{b}" for a in "abcfh" for b in "ikmop"]
GRAMMAR = [
    "[en:S [1:N] [2:V:*]] [ja:S [1:N] は [2:V:*]];",
    "[en:N [1:N] [2:N:*]] [ja:N [1:N] の [2:N:*]];",
    "[en:V hum:pos=v:*] [ja:V 唸る:pos=v:*];",
    *(f"[en:N {noun}:pos=n:*] [ja:N 名{n}];" for n, noun in enumerate(NOUNS)),
]
EXTRA = [
    "[en:N zorpai zorpak:pos=n:*] [ja:N 甲];",
    "[en:N zorpak zorpam:pos=n:*] [ja:N 乙];",
    "[en:N zorpai:pos=n:*] [ja:N 別];",
    '+[en:V "hums"] [ja:V 鼻歌];',
    "+[en:S [1:N] [2:V:*]] [ja:S [1:N] が [2:V:*]];",
    "[en:N zorpbi:pos=n:*] [ja:N",
]
TESTS = "".join(f"> {a} {b} {c} hums => ?\n" for a in NOUNS[:6] for b in NOUNS[:6] for c in NOUNS[:6])


def test_after_any_edit_the_cache_changes_nothing_but_the_work(tmp_path, monkeypatch):
    random, lines, runs = Random(5), [*GRAMMAR, *EXTRA[:2]], []
    real = outcomes.outcome_of
    monkeypatch.setattr(outcomes, "outcome_of", lambda *a, **k: runs.append(a) or real(*a, **k))
    counts = []
    for _ in range(14):
        write(tmp_path, {"a.pat": "\n".join(lines), "tests.pat": TESTS})
        runs.clear()
        cached = bunkei.check(tmp_path)
        counts.append(len(runs))
        assert cached == bunkei.check(tmp_path, cache=False)
        moved = lines.pop(random.randrange(3, len(lines))) if random.random() < 0.5 else random.choice(EXTRA)
        lines.insert(random.randint(3, len(lines)), moved)
    assert counts[0] == 216
    assert any(count < 216 for count in counts)


def test_the_program_with_its_second_core_agrees_with_the_library(tmp_path):
    write(tmp_path, {"a.pat": "\n".join(GRAMMAR + EXTRA[:2]), "tests.pat": TESTS})
    command = [sys.executable, "-m", "bunkei", "check", "--no-cache", "--format", "json", tmp_path]
    printed = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    expected = [(found.code, found.line, found.message) for found in bunkei.check(tmp_path, cache=False)]
    assert [(found["code"], found["line"], found["message"]) for found in printed] == expected
    assert {"test-mismatch", "ambiguous-test", "priority-conflict"} <= {code for code, _, _ in expected}

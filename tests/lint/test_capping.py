import random

import pytest

import bunkei
from bunkei.lint import capping
from bunkei.lint.diagnostics import SEVERITIES
from bunkei.project.fixing import apply_fixes
from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import Position, Range
from helpers import write

WRONG = "[en:S w{}:sme=x] [ja:S あ];\n"


def test_the_rest_are_counted_and_not_resolved(tmp_path, monkeypatch):
    resolved, resolve = [], capping.resolve
    monkeypatch.setattr(capping, "resolve", lambda *given: resolved.append(given) or resolve(*given))
    *shown, last = bunkei.check(write(tmp_path, "".join(map(WRONG.format, range(5000)))))
    assert [found.line for found in shown] == list(range(1, 1001))
    assert (last.code, last.severity, last.line) == ("too-many-problems", "error", 1001)
    assert last.message.startswith("4,000 more problems")
    assert len(resolved) == 1001


@pytest.mark.parametrize(("entries", "setting"), [(1000, ""), (1200, 'too-many-problems = "off"')])
def test_a_full_list(tmp_path, entries, setting):
    files = {"a.pat": "".join(map(WRONG.format, range(entries))), "bunkei.toml": f"[rules]\n{setting}\n"}
    assert [found.code for found in bunkei.check(write(tmp_path, files))] == ["unknown-feature"] * entries


@pytest.mark.parametrize("most", [3, 40, 150, 230, 1000])
def test_it_is_the_start_of_the_full_list_through_edits(tmp_path, monkeypatch, most):
    monkeypatch.setattr(capping, "MOST", most)
    chance = random.Random(most)
    lines = [
        WRONG,
        WRONG,
        "[en:S same] [ja:S あ];\n",
        "[en:S w{}] [ja:S あ];\n",
        "[en:S w{}:sme=x]\n[ja:S あ]; # bunkei: ignore[unknown-feature]\n",
        "# bunkei: ignore[unknown-feature, duplicate-pattern]\n",
        "> same => い{}\n",
    ]
    root, workspace = write(tmp_path, "".join(chance.choice(lines).format(n) for n in range(500))), Workspace()
    for n in range(8):
        project = workspace.project(root)
        project.linter.catch_up()
        (file,) = project.context.pattern_files
        full = sorted(project.linter.diagnostics(file, capped=False), key=lambda d: SEVERITIES.index(d.severity))
        found = project.linter.diagnostics(file)
        if left := full[most:]:
            last = found.pop()
            assert (last.severity, int(last.message.split()[0])) == (left[0].severity, len(left))
        assert found == sorted(full[:most], key=lambda d: d.order)
        at = Position(chance.choice(file.blocks).first_line, 0)
        workspace.edit(file.path, Range(at, at), chance.choice(lines).format(1000 + n))


def test_fixes_reach_past_the_cap(tmp_path, monkeypatch):
    monkeypatch.setattr(capping, "MOST", 1)
    root = write(tmp_path, "".join(f"[en:S w{n}] [ja:S あ]\n" for n in range(300)))
    assert apply_fixes(Workspace(), [root]) == 300
    assert bunkei.check(root) == []

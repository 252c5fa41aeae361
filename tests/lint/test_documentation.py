"""The examples in each rule's documentation do what they say, and fixes mend what they are offered for."""

import re
from pathlib import Path

import pytest

import bunkei
from bunkei.cli import main
from bunkei.lint.reference import markdown
from bunkei.lint.rules import all_rules
from bunkei.project.fixing import apply_fixes
from bunkei.project.workspace import Workspace
from helpers import write

NAMES = {"pat": "example.pat", "fdt": "example.fdt", "toml": "bunkei.toml"}
RULES = [rule for rule in all_rules().values() if "```" in rule.documentation]


def example(rule, which):
    blocks = re.findall(r"```(\w+) ?(\w*)\n(.*?)```", rule.documentation, re.DOTALL)
    return {NAMES[kind]: text for kind, label, text in blocks if label in ("", which)}


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.code)
def test_examples(rule, tmp_path):
    assert {found.code for found in bunkei.check(write(tmp_path / "wrong", example(rule, "wrong")))} == {rule.code}
    assert bunkei.check(write(tmp_path / "right", example(rule, "right"))) == []


@pytest.mark.parametrize(
    "code",
    [
        "duplicate-pattern",
        "feature-not-kept",
        "lost-feature",
        "syntax-error",
        "test-mismatch",
        "undeclared-category",
        "undefined-category",
        "unknown-feature",
        "unknown-language",
        "unknown-override",
        "unknown-rule",
        "unknown-value",
        "unmatchable-word",
    ],
)
def test_the_first_fix_leaves_the_example_clean(code, tmp_path):
    root, workspace = write(tmp_path, example(all_rules()[code], "wrong")), Workspace()
    (found,) = workspace.project(root).check()
    for edit in sorted(found.fixes[0].edits, key=lambda edit: edit.range, reverse=True):
        workspace.edit(edit.path, edit.range, edit.text)
    assert workspace.project(root).check() == []


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.code)
def test_safe_fixes_converge(rule, tmp_path):
    root = write(tmp_path, example(rule, "wrong"))
    apply_fixes(Workspace(), [root])
    left = Workspace().project(root).check()
    assert {found.code for found in left} <= {rule.code}
    assert not any(fix.safe for found in left for fix in found.fixes)


def test_the_reference_is_current():
    written = (Path(__file__).parents[2] / "docs/rules.md").read_text("utf-8")
    assert written == markdown() + "\n", "run: python -m bunkei.lint.reference > docs/rules.md"


def test_the_rule_command(capsys):
    assert main(["rule"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == sorted(all_rules())
    assert main(["rule", "multiple-heads"]) == 0
    assert "Wrong patterns:\n    [en:S ice:* cream:*]" in capsys.readouterr().out
    assert main(["rule", "multiple-head"]) == 2
    assert "did you mean 'multiple-heads'?" in capsys.readouterr().err

"""The examples in each rule's documentation do what they say, and fixes mend what they are offered for."""

import re

import pytest

import bunkei
from bunkei.lint.rules import all_rules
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
        "syntax-error",
        "test-mismatch",
        "undeclared-category",
        "undefined-category",
        "unknown-feature",
        "unknown-value",
    ],
)
def test_the_first_fix_leaves_the_example_clean(code, tmp_path):
    root, workspace = write(tmp_path, example(all_rules()[code], "wrong")), Workspace()
    (found,) = workspace.project(root).check()
    for edit in sorted(found.fixes[0].edits, key=lambda edit: edit.range, reverse=True):
        workspace.edit(edit.path, edit.range, edit.text)
    assert workspace.project(root).check() == []

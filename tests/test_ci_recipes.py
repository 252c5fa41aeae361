"""The hook definitions and the recipes of docs/ci.md, held to the rules of the tools that read them."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

from pre_commit.clientlib import load_config, load_manifest

from bunkei.cli.arguments import parser

ROOT = Path(__file__).parent.parent
GUIDE = (ROOT / "docs/ci.md").read_text("utf-8")
RECIPES = re.findall(r"```yaml\n(.*?)```", GUIDE, re.DOTALL)
HOOKS = {hook["id"]: hook for hook in load_manifest(str(ROOT / ".pre-commit-hooks.yaml"))}


def test_the_hooks_run_for_our_files():
    names = ["a.pat", "b/C.FDT", "r.postgen.xml", "b/bunkei.toml", "notbunkei.toml", "a.patch", "pom.xml"]
    taken = {key: [name for name in names if re.search(hook["files"], name)] for key, hook in HOOKS.items()}
    assert taken == {"bunkei-check": names[:4], "bunkei-fmt": names[:2]}


def test_the_pre_commit_recipe_names_the_hooks(tmp_path):
    [recipe] = [recipe for recipe in RECIPES if recipe.startswith("repos:")]
    (tmp_path / "config.yaml").write_text(recipe)
    [repository] = load_config(str(tmp_path / "config.yaml"))["repos"]
    assert {hook["id"] for hook in repository["hooks"]} == HOOKS.keys()


def test_the_workflows_are_valid(tmp_path):
    workflows = [recipe for recipe in RECIPES if "runs-on" in recipe]
    paths = [tmp_path / f"{number}.yml" for number in range(len(workflows))]
    for path, workflow in zip(paths, workflows, strict=True):
        path.write_text(workflow)
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.github-workflows", *paths]
    result = subprocess.run(command, capture_output=True, text=True)
    assert (len(paths), result.returncode) == (2, 0), result.stdout


def test_every_command_in_a_recipe_exists():
    commands = [*re.findall(r"run: (bunkei [^>\n]*)", GUIDE), *(hook["entry"] for hook in HOOKS.values())]
    assert {parser().parse_args(shlex.split(command)[1:]).module for command in commands} == {"check", "fmt"}

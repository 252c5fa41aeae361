"""Holds what the VS Code extension declares to what the server accepts."""

import json
import re
import tomllib
from dataclasses import fields
from pathlib import Path

import pytest
from jsonschema import Draft7Validator

import bunkei
from bunkei.lint.rules import all_rules
from bunkei.lint.settings import LEVELS
from bunkei.lsp.settings import Settings
from bunkei.project.manifest import KEYS, read_manifest
from bunkei.syntax.documents import Document

ROOT = Path(__file__).parents[2]
EXTENSION = ROOT / "vscode-extension"


def load(name):
    return json.loads((EXTENSION / name).read_text("utf-8"))


CONTRIBUTES = load("package.json")["contributes"]
SCHEMA = load(CONTRIBUTES["tomlValidation"][0]["url"])


def test_the_schema_has_the_manifests_keys_rules_and_levels():
    Draft7Validator.check_schema(SCHEMA)
    assert set(SCHEMA["properties"]) == set(KEYS)
    assert set(SCHEMA["properties"]["rules"]["properties"]) == set(all_rules())
    assert set(SCHEMA["definitions"]["level"]["enum"]) == set(LEVELS)


@pytest.mark.parametrize("key", [*(key for key in KEYS if key != "rules"), "sauce"])
def test_the_schema_and_the_server_accept_the_same_values(key):
    for value in ('"cp932"', '""', "1", "[]", '["a.pat"]', "[1]"):
        text = f"{key} = {value}\n"
        accepted = not read_manifest(Document(Path("bunkei.toml"), text)).findings
        assert Draft7Validator(SCHEMA).is_valid(tomllib.loads(text)) == accepted, text


def test_each_of_the_servers_settings_has_a_switch():
    switches = {
        name.removeprefix("bunkei."): setting["default"]
        for name, setting in CONTRIBUTES["configuration"]["properties"].items()
        if setting["type"] == "boolean"
    }
    assert Settings.read(switches) == Settings()
    flipped = Settings.read({name: not default for name, default in switches.items()})
    assert all(getattr(flipped, field.name) != field.default for field in fields(Settings))


@pytest.mark.parametrize(("snippets", "file"), [("patterns", "a.pat"), ("table", "a.fdt")])
def test_snippets_parse_as_they_are_inserted(snippets, file, tmp_path):
    for snippet in load(f"snippets/{snippets}.json").values():
        text = "\n".join(snippet["body"]) + "\n"
        text = re.sub(r"\$\{(\d)\|(\w+)[\w,]*\|\}", r"${\1:\2}", text)  # A choice inserts its first.
        for number, default in re.findall(r"\$\{(\d):(.*?)\}", text):
            text = text.replace(f"${{{number}:{default}}}", default).replace(f"${number}", default)
        (tmp_path / file).write_text(text, "utf-8")
        assert "syntax-error" not in {found.code for found in bunkei.check(tmp_path, cache=False)}, text

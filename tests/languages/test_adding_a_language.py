"""The example of docs/adding-a-language.md, run as a separate package."""

import os
import re
import shlex
import subprocess
import sys
import tomllib
from pathlib import Path

from helpers import write

PAGE = (Path(__file__).parents[2] / "docs" / "adding-a-language.md").read_text("utf-8")
FILES = dict(re.findall(r"^`([\w./-]+)` [^`]*?:\n\n```\w+\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL))
COMMAND, OUTPUT = re.search(r"```console\n\$ bunkei (.*)\n(.*\n)", PAGE).groups()


def install(root):
    """What an installer leaves for the page's pyproject.toml."""
    project = tomllib.loads(FILES["pyproject.toml"])["project"]
    folder = f"{project['name'].replace('-', '_')}-{project['version']}.dist-info"
    points = "".join(
        f"[{group}]\n" + "".join(f"{name} = {value}\n" for name, value in entries.items())
        for group, entries in project["entry-points"].items()
    )
    metadata = f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: {project['version']}\n"
    write(root, {f"{folder}/METADATA": metadata, f"{folder}/entry_points.txt": points})


def bunkei(root, arguments):
    path = os.pathsep.join(filter(None, (str(root), os.environ.get("PYTHONPATH"))))
    return subprocess.run(
        [sys.executable, "-c", "from bunkei.cli import run; run()", *shlex.split(arguments)],
        cwd=root,
        env={**os.environ, "PYTHONPATH": path},
        capture_output=True,
        encoding="utf-8",
    )


def test_the_example_translates_and_checks_clean(tmp_path):
    write(tmp_path, FILES)
    install(tmp_path)
    translated = bunkei(tmp_path, COMMAND)
    assert (translated.stdout, translated.returncode) == (OUTPUT, 0), translated.stderr
    checked = bunkei(tmp_path, "check --strict en-eo")
    assert checked.returncode == 0, checked.stdout + checked.stderr


def test_a_language_that_fails_to_load_is_named(tmp_path):
    write(tmp_path, {**FILES, "bunkei_esperanto/__init__.py": "raise RuntimeError('no lexicon')"})
    install(tmp_path)
    result = bunkei(tmp_path, COMMAND)
    assert result.returncode != 0
    assert "bunkei_esperanto:Esperanto) failed to load: no lexicon" in result.stderr
    assert "Traceback" not in result.stderr

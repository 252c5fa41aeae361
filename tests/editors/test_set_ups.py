"""Runs the set-ups of docs/other-editors.md, word for word, in real Neovim and Emacs."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
PAGE = HERE.parents[1] / "docs/other-editors.md"
PROJECT = {
    "bunkei.toml": 'source = "en"\ntarget = "ja"\n',
    "table.fdt": "S = { sem };\nfeature sem = drink | food;\n",
    "last.postgen.xml": "<Rules></Rules>\n",
    "words/tea.pat": "[en:S Yoshi] [ja:S 𠮷田]; [en:S:semm=drink tea] [ja:S お茶];\n> tea\n",
}
EMACS = ["emacs", "--batch", "-f", "package-initialize"]


def neovim(init):
    if not shutil.which("nvim"):
        pytest.skip("Neovim is not installed")
    return ["nvim", "--headless", "-n", "-i", "NONE", "-u", init, "-c", "lua dofile(vim.env.DRIVER)"]


def emacs(init):
    if not shutil.which("emacs") or subprocess.run([*EMACS, "-l", "eglot"], capture_output=True).returncode:
        pytest.skip("Emacs with Eglot is not installed")
    return [*EMACS, "-l", init, "-l", HERE / "drive.el"]


@pytest.mark.parametrize("inline", [True, False], ids=["as documented", "with a setting turned off"])
@pytest.mark.parametrize(
    ("editor", "language", "suffix", "off"),
    [(neovim, "lua", "lua", r"\1= false"), (emacs, "elisp", "el", r"\1:json-false")],
    ids=["neovim", "emacs"],
)
def test_the_documented_set_up_works(tmp_path, editor, language, suffix, off, inline):
    [text] = re.findall(rf"```{language}\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL)
    init = tmp_path / f"init.{suffix}"
    init.write_text(text if inline else re.sub(r"(inlineTranslations )(= true|t)", off, text), "utf-8")
    root = tmp_path.resolve() / "my 辞書"
    for name, content in PROJECT.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(content, "utf-8")
    report = tmp_path / "report.json"
    env = {
        **os.environ,
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "LC_ALL": "C.UTF-8",
        "XDG_CACHE_HOME": str(tmp_path / "cache"),
        "DRIVER": str(HERE / f"drive.{suffix}"),
        "REPORT": str(report),
    }

    done = subprocess.run(
        editor(init), cwd=root, env=env, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=300
    )

    assert done.returncode == 0, done.stderr
    assert "error" not in done.stderr.lower()
    seen = json.loads(report.read_text("utf-8"))
    assert "お茶" in seen.pop("hover")
    assert bool(seen.pop("hints")) == inline
    assert seen == {
        "type": "bunkei",
        "root": str(root),
        "marked": "semm",
        "shared": ["table.fdt", "bunkei.toml", "last.postgen.xml"],
    }

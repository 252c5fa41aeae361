"""Opening someone's project runs none of its code, reads no entity, writes only the cache, and ends."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from helpers import write

HELLO = "[en:S hello] [ja:S やあ];\n> hello => やあ\n"
SECRET = "swordfish"
LAUGHS = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
XML = {
    "tmx": '<tmx version="1.4"><header/><body><tu><tuv xml:lang="en"><seg>otter</seg></tuv>'
    '<tuv xml:lang="ja"><seg>獺{}</seg></tuv></tu></body></tmx>',
    "martif": '<martif><text><body><termEntry><langSet xml:lang="en"><tig><term>otter</term></tig></langSet>'
    '<langSet xml:lang="ja"><tig><term>獺{}</term></tig></langSet></termEntry></body></text></martif>',
    "xliff": '<xliff version="1.2"><file source-language="en" target-language="ja"><body><trans-unit id="1">'
    "<source>otter</source><target>獺{}</target></trans-unit></body></file></xliff>",
    "JMdict": "<JMdict><entry><k_ele><keb>獺{}</keb></k_ele><sense><gloss>otter</gloss></sense></entry></JMdict>",
}
RULE = """<Rule NAME="r"><StartLeaf><Feature NAME="baseForm" VALUE="やあ"/></StartLeaf>
<OriginalLeaves><OriginalLeaf ID="1"/></OriginalLeaves>
<EditedLeaves><EditedLeaf ID="1"><Feature NAME="baseForm" VALUE="{}"/></EditedLeaf></EditedLeaves></Rule>"""


def contents(folder):
    return {path: (path.is_file() and path.read_bytes(), path.lstat().st_mtime_ns) for path in folder.rglob("*")}


@pytest.fixture(params=["file", "dtd", "laughs"])
def doctype(request, tmp_path):
    """What follows the root's name in a declaration that defines `&e12;`."""
    write(tmp_path, {"outside/secret": SECRET, "outside/dtd": f'<!ENTITY e12 "{SECRET}">'})
    secret, dtd = ((tmp_path / "outside" / name).as_uri() for name in ("secret", "dtd"))
    return {"file": f'[<!ENTITY e12 SYSTEM "{secret}">]', "dtd": f'SYSTEM "{dtd}"', "laughs": f"[{LAUGHS}]"}[
        request.param
    ]


def test_a_projects_own_xml_expands_no_entity(capped, tmp_path, doctype):
    files = {"main.pat": HELLO + "> otter => 獺\n", "bunkei.toml": 'memory = ["a.tmx"]'}
    files["a.postgen.xml"] = f"<!DOCTYPE Rule {doctype}>{RULE.format('&e12;')}"
    files["a.tmx"] = f"<!DOCTYPE tmx {doctype}>{XML['tmx'].format('&e12;')}"
    status, out, err = capped("check", folder=write(tmp_path / "project", files))
    assert (status, "not allowed in a rule file" in out) == (1, True)
    assert not any(word in out + err for word in (SECRET, "haha"))


@pytest.mark.parametrize("root", XML)
def test_import_expands_no_entity(run_import, doctype, root):
    assert "獺" in run_import("plain", XML[root].format(""))
    made = run_import("hostile", f"<!DOCTYPE {root} {doctype}>{XML[root].format('&e12;')}")
    assert not any(word in made for word in (SECRET, "haha"))


@pytest.fixture
def run_import(tmp_path, capsys):
    """All that importing this text prints and writes."""
    from bunkei.cli import main

    def run(name, text):
        file = write(tmp_path, {f"{name}.xml": text}) / f"{name}.xml"
        main(["import", str(file), "-o", str(tmp_path / name), "--source", "en", "--target", "ja"])
        written = (path.read_text("utf-8") for path in (tmp_path / name).rglob("*") if path.is_file())
        return "".join([*capsys.readouterr(), *written])

    return run


def test_no_python_in_a_project_runs_and_nothing_is_written(capped, tmp_path, monkeypatch):
    trap = f"open({str(tmp_path / 'ran')!r}, 'w')"
    names = {*sys.stdlib_module_names, "bunkei", "lark", "numpy", "sitecustomize", "usercustomize", "xx", "yy"}
    files = {f"{name}.py": trap for name in names} | {"main.pat": HELLO, "encodings/xx.py": trap}
    files["xx-1.dist-info/METADATA"] = "Name: xx\nVersion: 1\n"
    files["xx-1.dist-info/entry_points.txt"] = "[bunkei.languages]\nxx = xx:Language\n"
    files |= {"language/bunkei.toml": 'source = "xx"\ntarget = "yy"', "language/a.pat": "[xx:S a] [yy:S b];\n> a"}
    files |= {"encoding/bunkei.toml": 'encoding = "xx"', "encoding/a.pat": HELLO.encode("cp932")}
    files["large.pat"] = "".join(f"[en:S w{n}] [ja:S 語{n}];\n" for n in range(3000))
    project = write(tmp_path / "project", files)
    for name in ("HOME", "TMPDIR", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(write(tmp_path / "home", {"file": ""})))
    before = contents(tmp_path)
    assert "unknown encoding 'xx'" in capped("check", folder=project).out
    assert capped("translate", "hello", folder=project).out == "やあ\n"
    assert capped("explain", "hello", folder=project).status == 0
    assert contents(tmp_path) == before


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_against_runs_nothing_that_a_repository_configures(capped, tmp_path):
    trap = write(tmp_path, {"trap": f"#!/bin/sh\ntouch '{tmp_path}/ran'\n"}) / "trap"
    trap.chmod(0o755)
    project = write(tmp_path / "project", {"main.pat": HELLO, ".gitattributes": "* filter=x diff=x\n"})
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*author, "commit", "-m", "Start"]):
        subprocess.run(["git", *command], cwd=project, check=True, capture_output=True)
    keys = ["core.fsmonitor", "core.pager", "filter.x.smudge", "filter.x.clean", "diff.x.textconv", "diff.external"]
    for key in keys:
        subprocess.run(["git", "config", key, str(trap)], cwd=project, check=True)
    (project / ".git" / "hooks").mkdir(exist_ok=True)
    for hook in ("post-checkout", "post-index-change", "reference-transaction", "pre-auto-gc"):
        shutil.copy(trap, project / ".git" / "hooks" / hook)
    write(project, HELLO.replace("やあ", "よう"))
    before = contents(tmp_path)
    assert "やあ" in capped("test", "--against", "HEAD", folder=project).out
    assert contents(tmp_path) == before

    # As in a partial clone, the old text is missing, and the repository says how to fetch it.
    blob = subprocess.check_output(["git", "rev-parse", "HEAD:main.pat"], cwd=project, text=True).strip()
    (project / ".git" / "objects" / blob[:2] / blob[2:]).unlink()
    for key, value in {"url": project, "promisor": "true", "uploadpack": trap}.items():
        subprocess.run(["git", "config", f"remote.origin.{key}", str(value)], cwd=project, check=True)
    assert capped("test", "--against", "HEAD", folder=project).status == 2
    assert not (tmp_path / "ran").exists()


def test_loops_of_links_are_harmless(capped, tmp_path):
    project = write(tmp_path / "project", {"main.pat": HELLO, "a/.keep": "", "b/bunkei.toml": ""})
    links = {"self": ".", "a/up": "..", "a/b": "../b", "b/a": "../a", "b/up": "..", "x": "y", "y": "x"}
    for name, target in links.items():
        (project / name).symlink_to(target)
    assert capped("check", folder=project).status == 0
    assert capped("translate", "hello", folder=project).out == "やあ\n"

    (project / "loop.pat").symlink_to("loop.pat")
    (project / "loop.csv").symlink_to("loop.csv")
    os.mkfifo(project / "pipe.pat")
    uses = 'template t(a)\n[en:S $a] [ja:S x];\nend\nuse t from "loop.csv";'
    write(project, {"uses.pat": uses, "b/bunkei.toml": 'extends = "../x"'})
    status, out, _ = capped("check", "--format", "json", folder=project)
    assert status == 1
    assert {"loop.pat", "loop.csv", "pipe.pat", "b/bunkei.toml"} <= {found["file"] for found in json.loads(out)}

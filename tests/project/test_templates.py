import random
import subprocess

import pytest

import bunkei
from bunkei.errors import InputError
from bunkei.ide.actions import fix_all
from bunkei.ide.colouring import coloured
from bunkei.ide.hover import hover
from bunkei.ide.navigation import definitions
from bunkei.ide.renaming import rename
from bunkei.project.fixing import apply_fixes
from bunkei.project.history import project_at
from bunkei.project.workspace import Workspace
from bunkei.syntax.expanded import Expander
from bunkei.syntax.formatting import format_patterns
from bunkei.syntax.spans import Position, range_at
from helpers import check, write

NOUN = """template noun(en, ja, sem, weight=0)
  [en:S $en:pos=n:sem=$sem:*] [ja:S $ja:pos=n:*] @weight=$weight;
end
"""
TABLE = "S = { sem };\nfeature sem = animal | tool;\n"
FILES = {
    "bunkei.toml": '[rules]\nunused-feature = "off"\n',
    "features.fdt": TABLE,
    "main.pat": NOUN + 'use noun from "nouns.tsv";\n',
    "nouns.tsv": "ja\ten\tsem\n# Animals\n\nカワウソ\totter\tanimal\nのみ\tchisel\ttool\n",
}


def load(folder, files, workspace=None):
    workspace = workspace or Workspace()
    return workspace, workspace.project(write(folder, files).resolve())


def texts(project):
    return [" ".join(entry.text.split()) for file in project.grammar.ranks for entry in file.entries()]


def said(project, text):
    return project.translator.join(project.translator.translate(text))


def document(workspace, folder, name):
    return workspace.files.documents[folder.resolve() / name]


@pytest.mark.parametrize(
    ("body", "cells", "expected"),
    [
        ("[en:S $a:pos=n:*] [ja:S $b];", "ice cream, 氷", "[en:S ice cream:pos=n:*] [ja:S 氷];"),
        ("[en:S $a] [ja:S $b];", '"C# _", "a];b"', '[en:S "C#" "_"] [ja:S "a];b"];'),
        ('[en:S "$a"] [ja:S $bする $$];', "New York, 勉強", '[en:S "New York"] [ja:S 勉強する $];'),
        ("[en:S ${a}s $b:pos=prep] [ja:S $b:*];", "look", "[en:S looks] [ja:S];"),
        ("[en:S:f=$a|$b:g=$b x] [ja:S y] @weight=$b;", "p|q, ", "[en:S:f=p|q x] [ja:S y];"),
        ("[en:$a x [1:$a]] [ja:$a [1:$a]] @weight=-$b;", "S, 2", "[en:S x [1:S]] [ja:S [1:S]] @weight=-2;"),
        ("[en:S $a] [ja:S x]; [en:S $b] [ja:S x];", ", only", "[en:S only] [ja:S x];"),
    ],
)
def test_filling(tmp_path, body, cells, expected):
    _, project = load(tmp_path, f"template t(a, b)\n  {body}\nend\nuse t({cells});\n")
    assert texts(project) == [expected]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("n.csv", 'en,ja\r\n"a, b",あ\r\n,\r\n"say ""x""",い\r\n'.encode("utf-8-sig")),
        ("n.csv", 'ja; en ;# note\nあ;a, b;"two\nlines"\nい;say "x"'.encode("cp932")),
        ("n.csv", 'sep=;\nEn;JA\na, b;あ\nsay "x";い\n'.encode()),
        ("n.tsv", '# words\nen\tja\na, b\tあ\nsay "x"\tい\n'.encode("utf-16")),
    ],
)
def test_sheets_as_spreadsheets_save_them(tmp_path, name, data):
    main = f'template t(en, ja)\n[en:S "$en"] [ja:S $ja];\nend\nuse t from "{name}";\n'
    _, project = load(tmp_path, {"main.pat": main, name: data})
    assert texts(project) == ['[en:S "a, b"] [ja:S あ];', r'[en:S "say \"x\""] [ja:S い];']


def test_diagnostics_land_on_cells_and_once_on_the_template():
    main = """
    template noun(en, ja, sem, weight=0)
      [en:S $en:pos=noun:sem=$sem:*] [ja:S $ja] @weight=$weight;
    #               ^^^^ unknown-value
    end
    use noun from "n.csv";
    use noun from "gone.csv";
    #             ^^^^^^^^^^ invalid-template: no such file
    use nuon(a, b);
    #   ^^^^ invalid-template: did you mean 'noun'?
    use noun(saw, のこぎり, tol);
    #                   ^^^ unknown-value
    template broken(a)
      [en:S $b] [ja:S x];
    #       ^^ syntax-error: unknown parameter 'b'
    end
    use broken(x);
    """
    sheet = """
    en,ja,sem,weight,colour
    #                ^^^^^^ invalid-template: unknown column
    otter,x,aminal
    #       ^^^^^^ unknown-value
    stoat,y,animal,high
    #              ^^^^ invalid-template: expected a number
    mink,z,animal,,,more
    #               ^^^^ invalid-template: more cells
    """
    check({"bunkei.toml": FILES["bunkei.toml"], "main.pat": main, "n.csv": sheet}, TABLE)


def test_a_child_uses_its_parents_templates_and_style(tmp_path):
    verb = "template verb(en, ja)\n[en:S $en:pos=v:*] [ja:S $ja:pos=v:*];\nend\n"
    write(tmp_path / "base", {"main.pat": verb, "bunkei.toml": 'style = { politeness = "polite" }'})
    files = {"main.pat": "use verb(run, 走る);", "bunkei.toml": 'extends = "../base"\n'}
    assert said(load(tmp_path / "heir", files)[1], "run") == "走ります"
    assert said(load(tmp_path / "filtered", {**files, "t.fdt": "S = { tense };"})[1], "run") == "走る"
    files["bunkei.toml"] += 'style = { politeness = "plain" }'
    assert said(load(tmp_path / "plain", files)[1], "run") == "走る"


def test_a_wrong_style_is_reported():
    manifest = """
    style = { politeness = "polit", politness = "polite" }
    #                       ^^^^^ invalid-manifest: did you mean 'polite'?
    #                               ^^^^^^^^^ invalid-manifest: unknown feature
    """
    check({"bunkei.toml": manifest, "main.pat": "[en:S a] [ja:S あ];"})


def test_the_cache_expands_nothing_until_the_template_changes(tmp_path, monkeypatch):
    files = {**FILES, "more.pat": "use noun(saw, のこぎり, tool);\n" + "# padding\n" * 300}
    expected = texts(load(tmp_path, files)[1])
    with monkeypatch.context() as patch:
        patch.delattr(Expander, "expand")
        assert texts(load(tmp_path, {})[1]) == expected
    changed = texts(load(tmp_path, {"main.pat": FILES["main.pat"].replace("=0", "=1")})[1])
    assert changed == [text.replace("=0", "=1") for text in expected]


def test_a_sheet_may_come_and_go(tmp_path):
    workspace, project = load(tmp_path, {name: text for name, text in FILES.items() if name != "nouns.tsv"})
    sheet = project.root / "nouns.tsv"
    assert workspace.files.missing == {sheet}
    sheet.write_text(FILES["nouns.tsv"], "utf-8")
    workspace.refresh([sheet])
    assert said(workspace.project(project.root), "otter") == "カワウソ"
    sheet.unlink()
    workspace.refresh([sheet])
    assert "invalid-template" in [found.code for found in workspace.project(project.root).check()]


@pytest.mark.parametrize("seed", range(6))
def test_edits_give_what_loading_afresh_gives(tmp_path, seed, monkeypatch):
    monkeypatch.setattr("bunkei.syntax.documents.BLOCK_SIZE", 2)
    monkeypatch.setattr("bunkei.syntax.sheets.BLOCK_SIZE", 2)
    more = "".join(f"use noun(w{c}, あ, tool);\n[en:S v{c}] [ja:S い];\n" for c in "abcd")
    rows = "".join(f"う\tu{c}\ttool\n" for c in "abcdef")
    files = {**FILES, "main.pat": more + FILES["main.pat"] + more, "nouns.tsv": FILES["nouns.tsv"] + rows}
    rng, (workspace, project) = random.Random(seed), load(tmp_path, files)
    for _ in range(25):
        path = project.root / rng.choice(["main.pat", "nouns.tsv"])
        old = workspace.files.documents[path].text
        start = rng.randrange(len(old))
        end, new = start + rng.choice([0, 0, 1, 5]), rng.choice(["", "x", "\n", "\t", '"', "$", "\nend\n", ",", "#"])
        workspace.edit(path, range_at(old, start, min(end, len(old))), new)
        path.write_text(old[:start] + new + old[end:], "utf-8")
        edited, fresh = workspace.project(project.root), Workspace(use_cache=False).project(project.root)
        assert texts(edited) == texts(fresh)
        assert edited.check() == fresh.check()


def test_fixes_change_cells_and_templates_but_fmt_does_not(tmp_path):
    main = FILES["main.pat"].replace("$en:pos", "$en:Pos")
    sheet = FILES["nouns.tsv"].replace("\ttool", "\tTool")
    workspace, project = load(tmp_path, {**FILES, "main.pat": main, "nouns.tsv": sheet})
    assert [edit.text for edit in fix_all(project, document(workspace, tmp_path, "nouns.tsv")).edits] == ["tool"]
    apply_fixes(workspace, [project.root])
    assert {name: (tmp_path / name).read_text("utf-8") for name in FILES} == FILES
    untidy = "template t( a )\n      [en:S   $a] [ja:S x];\nend\nuse t(  b );\n"
    assert format_patterns(untidy, "en") == untidy
    assert bunkei.check(tmp_path / "nouns.tsv") == []


def test_navigation_and_hover(tmp_path):
    workspace, project = load(tmp_path, {**FILES, "tests.pat": "> otter\n"})
    main, sheet, tests = (document(workspace, tmp_path, name) for name in ("main.pat", "nouns.tsv", "tests.pat"))

    def target(file, line, column):
        (found,) = definitions(project, file, Position(line, column))
        return found.path.name, found.range.start.line

    assert target(tests, 0, 4) == ("nouns.tsv", 3)
    assert target(sheet, 3, 6) == target(main, 3, 5) == ("main.pat", 0)
    assert target(sheet, 3, 13) == ("features.fdt", 1)
    assert target(main, 3, 18) == ("nouns.tsv", 0)
    assert "nouns.tsv:4" in hover(project, tests, Position(0, 4)).markdown
    keywords = [
        line.text[t.start : t.end]
        for line in coloured(project.context, main, 0, 9)
        for t in line.tokens
        if t.kind == "keyword"
    ]
    assert keywords == ["template", "end", "use", "from"]


def test_rename_reaches_cells_and_templates_or_refuses(tmp_path):
    unused = "template u(a, s=tool)\n[en:S:sem=$s $a] [ja:S x];\nend\n"
    workspace, project = load(tmp_path, {**FILES, "u.pat": unused})
    table = document(workspace, tmp_path, "features.fdt")

    def places(column):
        edits = rename(workspace, workspace.project(project.root), table, Position(1, column), "new")
        return sorted((edit.path.name, *edit.range.start) for edit in edits if edit.path != table.path)

    assert places(24) == [("nouns.tsv", 4, 10), ("u.pat", 0, 16)]
    assert places(9) == [("main.pat", 1, 18), ("u.pat", 1, 6)]
    workspace.edit(project.root / "u.pat", None, unused.replace("$a", "$s") + "use u(, tool);")
    with pytest.raises(InputError, match="stands for something else too"):
        places(24)


def test_an_old_commit_has_its_own_sheets(tmp_path):
    root = write(tmp_path, FILES).resolve()
    for command in ("init -q", "add .", "-c user.name=a -c user.email=a@example.org commit -qm a"):
        subprocess.run(["git", *command.split()], cwd=root, check=True)
    write(root, {"nouns.tsv": "en\tja\notter\t獺\n"})
    with project_at(root, "HEAD") as past:
        assert said(past.project, "otter") == "カワウソ"


def test_a_plain_dollar_where_a_name_must_stand(tmp_path):
    write(tmp_path, "template t(en)\n  [en:S $en:pos=$$a] [ja:S あ];\nend\nuse t(a);")
    assert any("found '$a'" in found.message for found in bunkei.check(tmp_path))

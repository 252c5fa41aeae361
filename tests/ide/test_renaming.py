import re

import pytest

from bunkei.errors import InputError
from bunkei.ide import navigation, renaming
from bunkei.resources import SHIPPED
from pointing import Snippet

RULE = '<Rule NAME="r"><StartLeaf><Feature NAME="{}" VALUE="{}"/></StartLeaf></Rule>'
EVERYWHERE = {
    "category": {
        "bunkei.toml": 'start = "«NP»"',
        "a.pat": '[en:«N¦P» NP "NP" [1:«NP»]] [ja:«NP» [1:«NP»]]; # NP\n> [«NP»] NP\n>! [«NP»] a => broken',
        "t.fdt": "«NP» = { }; feature f = NP | x;",
        "r.postgen.xml": RULE.format("category", "S|«NP»"),
    },
    "feature": {
        "a.pat": "[en:S:«sem»={sem} sem:«¦sem»!=sem] [ja:S 𠮷:«sem»=a];",
        "t.fdt": "S = { «sem» }; feature «sem» = sem | a; feature other = «sem»;",
        "r.postgen.xml": RULE.format("«sem»", "sem"),
    },
    "value, by aliases and groups": {
        "a.pat": "[en:S a:sem=«¦man»|dog:sSem=«man»:role=man:sem=alive:role=crew] [ja:S man];",
        "t.fdt": "feature sem = «man» | dog; feature sSem = sem; feature role = man | cook;\n"
        "group alive = «man» | dog; group crew = man | cook; group unused = dog | «man»;",
        "r.postgen.xml": RULE.format("sSem", "«man»") + RULE.format("baseForm", "man"),
    },
    "value, from a group": {
        "a.pat": "[en:S a:sem=«man»:role=man:sem=all] [ja:S];",
        "t.fdt": "S = { sem role }; group alive = «¦man» | dog; group all = alive | rock;",
    },
    "value, by a variable": "[en:S [1:A:a={X}] [2:B:b={X}]] [ja:S [1:A] [2:B]];\n[en:A:a=«¦v»:b=«v»:c=v x] [ja:A];",
    "group": {"a.pat": "[en:S a:f=«¦g»] [ja:S];", "t.fdt": "group «g» = a | b; group h = «g» | c; feature f = «g»;"},
    "variable": "[en:S X:f={«¦X»}] [ja:S:f={«X»} a:g={Y}];\n[en:S X:f={X}] [ja:S:f={X} a:g={Y}];",
    "index": "[en:S 2 [«2»:A] [1:A]] [ja:S [1:A]] [ja:S [«02»:A] [1:A]] @drop=«¦2»;\n[en:S [2:A]] [ja:S [2:A]];",
    "name": "[en:S go] [ja:S] @name=«go»;\n[en:S go] [ja:S] @overrides=g|«¦go»;\n[en:S a [ja:S] @overrides=«go»;",
    "decomposed name": "[en:S a] [ja:S] @name=«¦が»;\n[en:S b] [ja:S] @overrides=«か\u3099»;",
    "decomposed category": "[en:«¦が» a] [ja:«が»];\n[en:«か\u3099» b] [ja:«か\u3099»];",
    "broken entries": '[en:«¦NP» a] [ja:«NP»];\n[en:«NP» "NP" [1: «NP»] [ja：«NP» [1:«NP»]]#NP\n[en:«NP» b] [ja:«NP»]',
    "value in a broken entry": "[en:S a:f=«¦v»] [ja:S];\n[en:S b:f = w|«v»:g=v [ja:S];",
    "children, siblings and no strangers": {
        "base/bunkei.toml": "",
        "base/a.pat": "[en:«NP» a] [ja:«NP»];",
        "one/bunkei.toml": 'extends = "../base"',
        "one/a.pat": "[en:S [1:«¦NP»]] [ja:S [1:«NP»]];",
        "two/bunkei.toml": 'extends = "../base"\nstart = "«NP»"',
        "stranger/bunkei.toml": "",
        "stranger/a.pat": "[en:NP a] [ja:NP];",
    },
    "a name of one's own, beside a sibling's": {
        "one/bunkei.toml": 'extends = "en-ja"',
        "one/a.pat": "[en:«¦Term» a] [ja:«Term»];",
        "two/bunkei.toml": 'extends = "en-ja"',
        "two/a.pat": "[en:Term a] [ja:Term];",
    },
    "value, by a child's alias": {
        "bunkei.toml": "",
        "t.fdt": "feature sem = «¦man» | dog;",
        "child/bunkei.toml": 'extends = ".."',
        "child/t.fdt": "feature object = sem;",
        "child/a.pat": "[en:S a:object=«man»] [ja:S];",
    },
}


@pytest.mark.parametrize("case", EVERYWHERE)
def test_references_and_rename_reach_the_same_places(tmp_path, case):
    snippet = Snippet(tmp_path, EVERYWHERE[case])
    snippet.points_at(navigation.references(snippet.workspace, *snippet.spot).locations)
    edits = renaming.rename(snippet.workspace, *snippet.spot, "77")
    snippet.points_at((edit.path, edit.range) for edit in edits)
    assert {edit.text for edit in edits} == {"77"}


TABLE = {"t.fdt": "feature sem = man | dog; feature size = big; group alive = man | dog;"}


@pytest.mark.parametrize(
    ("files", "new", "message"),
    [
        ("[en:S a:¦pos=n] [ja:S];", "x", "built in"),
        ("[en:S a:tense=¦past] [ja:S];", "x", "built in"),
        ("[en:S:when=¦past:when={X} a:tense={X}] [ja:S];", "x", "built in"),
        ("[en:S a:¦f=n] [ja:S];", "tense", "built in"),
        ("[en:S a:¦f=n] [ja:S];", "category", "reserved"),
        ({"bunkei.toml": 'extends = "en-ja"', "a.pat": "[en:¦NP a] [ja:NP];"}, "x", "shipped dictionary"),
        ({"bunkei.toml": 'extends = "en-ja"', "a.pat": "[en:¦X a] [ja:X];"}, "NP", "is taken"),
        ("[en:¦A a] [ja:A];", "a b", "cannot be a name"),
        ("[en:¦A a] [ja:A];", "", "cannot be a name"),
        ("[en:A ¦a] [ja:A];", "b", "there is no category"),
        ("[en:A [¦1:B] [2:B]] [ja:A [1:B] [2:B]];", "x", "cannot be an index"),
        ("[en:A [¦1:B] [2:B]] [ja:A [1:B] [2:B]];", "02", "is taken"),
        ("[en:A a:f={¦X}:g={Y}] [ja:A];", "Y", "is taken"),
        ("[en:A a] [ja:A] @name=¦a;\n[en:A b] [ja:A] @name=b;", "b", "main.pat:2"),
        (TABLE | {"a.pat": "[en:S a:sem=¦man] [ja:S];"}, "dog", "is taken"),
        (TABLE | {"a.pat": "[en:S a:sem=¦man] [ja:S];"}, "alive", "a group"),
        (TABLE | {"a.pat": "[en:S a:sem=¦alive] [ja:S];"}, "big", "a value"),
        (TABLE | {"a.pat": "[en:S a:size=¦big] [ja:S];"}, "sem", "name of a feature"),
        (TABLE | {"a.pat": "[en:S a:¦sem=man] [ja:S];"}, "big", "name of a feature"),
        ("[en:¦A a] [ja:A];\n[en:S [A]] [ja:S];", "B", "syntax error at"),
        ({"a.pat": "[en:S a:¦f=v] [ja:S];", "r.postgen.xml": '<Rule><Feature NAME="f"/></Rule>'}, "g", "syntax error"),
        ({"a.pat": "[en:¦A a] [ja:A];", "bunkei.toml": 'start = "A'}, "B", "out of sight"),
        ({"a.pat": "[en:¦A a] [ja:A];", "bunkei.toml": "", "c/bunkei.toml": 'extends = "..'}, "B", "out of sight"),
        ("[en:¦S a] [ja:S];", "Sentence", "default start category"),
    ],
)
def test_refusals(tmp_path, files, new, message):
    snippet = Snippet(tmp_path, files)
    with pytest.raises(InputError, match=re.escape(message)):
        renaming.rename(snippet.workspace, *snippet.spot, new)


def test_the_default_start_category_is_written_into_the_manifest(tmp_path):
    files = {"bunkei.toml": "# Mine.\n[rules]\n", "a.pat": "[en:S a] [ja:S];", "c/bunkei.toml": 'extends = ".."'}
    snippet = Snippet(tmp_path, files | {"c/a.pat": "[en:¦S b] [ja:S び];"})
    for edit in sorted(renaming.rename(snippet.workspace, *snippet.spot, "Top"), key=lambda e: e.range, reverse=True):
        snippet.workspace.edit(edit.path, edit.range, edit.text)
    assert snippet.workspace.files.documents[snippet.root / "bunkei.toml"].text == '# Mine.\nstart = "Top"\n[rules]\n'
    assert snippet.workspace.project(snippet.root / "c").translator.analyse("b").status == "parsed"


def test_a_shipped_dictionary_can_be_changed_only_from_its_own_folder(tmp_path):
    snippet = Snippet(tmp_path, {"bunkei.toml": 'extends = "en-ja"', "a.pat": "[en:¦NP a] [ja:NP];"})
    workspace, (path, where) = snippet.workspace, navigation.declarations(*snippet.spot)[0]
    with pytest.raises(InputError, match=r"belongs to a shipped dictionary \(en-ja/"):
        renaming.prepare(workspace, workspace.project_of(path), workspace.files.documents[path], where.start)
    workspace.folders.append(SHIPPED.resolve())
    assert path in {edit.path for edit in renaming.rename(workspace, *snippet.spot, "Phrase")}

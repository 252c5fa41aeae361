"""Conditions on children, strings, subtrees and topics: right uses are clean, and each slip gets one diagnostic."""

import pytest

import bunkei
from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import range_at
from helpers import write

FILES = {
    "bunkei.toml": 'source = "en"\ntarget = "hu"\n',
    "table.fdt": """
        S = { };
        VP = { tense prefix };
        NP = { case focus owner owned called };
        N = { case owner owned called };
        feature focus = yes;
        feature owned = subtree;
        feature called = string;
        """,
    "main.pat": """
        [en:S we [1:VP:prefix={P}:*]] [hu:S [1:VP:prefix={P}:*]];
        [en:VP meet:pos=v:* [1:NP]]
        [hu:VP:1.focus=yes [1:NP:case=ins] találkozik:*]
        [hu:VP:1.called="New York" nem [1:NP]] [hu:VP találkozik:* [1:NP]];
        [en:VP like:pos=v:* [1:NP]] [hu:VP:1.called={C} szeret:* név:baseForm={C} [1:NP]];
        [en:VP swap:pos=v:* [1:NP] for [2:NP]] [hu:VP:1.focus={F}:2.focus={F} [1:NP] [2:NP]] [hu:VP [2:NP] [1:NP]];
        [en:VP:prefix=be invest:pos=v:*] [hu:VP fektet:*];
        [en:NP:focus=yes only [1:N:*]] [hu:NP csak [1:N:*]];
        [en:NP the [1:N:owned={O}:*]] [hu:NP [{O}:NP:case=dat] a [1:N:*]];
        [en:NP a [1:N:*]] [hu:NP:owned={O} [{O}:NP] egy [1:N:*]];
        [en:N:owned={O} [1:N:*] of [2:NP:subtree={O}]] [hu:N [1:N:owner=3sg:*]];
        [en:N:called={L} house:pos=n:lemma={L}:*] [hu:N ház:*];
        [en:N:called="New York" city:pos=n:*] [hu:N város:*];
        [en:N bank:pos=n:*] [hu:N part:*];
        [en:N bank:pos=n:*] [hu:N bank:*] @topic=finance;
        [en:N bank:pos=n:*] [hu:N sor:*] @topic=law|finance;
        [en:N trial:pos=n:*] [hu:N per:*] @topic=law;
        [en:N trial:pos=n:*] [hu:N kísérlet:*] @topic=lab;
        """,
}


def project(root, old="", new=""):
    assert any(old in text for text in FILES.values())
    return write(root, {name: text.replace(old, new, 1) for name, text in FILES.items()})


def test_right_uses_are_clean(tmp_path):
    assert bunkei.check(project(tmp_path), cache=False) == []


@pytest.mark.parametrize(
    ("old", "new", "code", "marked", "message"),
    [
        ("VP:1.focus=yes", "VP:3.focus=yes", "index-mismatch", "3", "no child 3"),
        ("VP:1.focus=yes", "VP:1.fokus=yes", "unknown-feature", "fokus", "did you mean 'focus'"),
        ("VP:1.focus=yes", "VP:1.focus=yse", "unknown-value", "yse", "did you mean 'yes'"),
        ("VP:1.focus=yes", "VP:1.tense=past", "feature-not-kept", "tense", "NP does not keep 'tense'"),
        ('1.called="New York"', "1.focus=yes", "unreachable-target", "[hu:VP:1.focus=yes nem [1:NP]]", "never"),
        ("only [1:N:*]", "only [1:N:called=x:*]", "misused-feature", "called=x", "write 1.called=x after"),
        ("city:pos=n", "city:lemma=town:pos=n", "misused-feature", "lemma=town", "write the word itself"),
        ("név:baseForm", "név:lemma", "misused-feature", "lemma", "'baseForm' replaces"),
        ("only [1:N:*]", "only [1:N:owned=yes:*]", "misused-feature", "owned=yes", "takes only a variable"),
        ("egy [1:N:*]", "egy [1:N:subtree={O}:*]", "misused-feature", "subtree={O}", "child of the source side"),
        ("egy [1:N:*]", "egy:owned={O} [1:N:*]", "misused-feature", "owned={O}", "a word cannot"),
        ("egy [1:N:*]", "egy [1:N:called={O}:*]", "misused-feature", "called", "{O} holds a subtree"),
        ("[{O}:NP:case=dat]", "[{P}:NP:case=dat]", "unbound-variable", "P", "on no child"),
        ("[{O}:NP:case=dat]", "[{O}:NP:tense=past]", "feature-not-kept", "tense", "NP does not keep"),
        ("[{O}:NP:case=dat]", "[{O}:NPP]", "undefined-category", "NPP", "did you mean 'NP'"),
        ("[{O}:NP:case=dat]", "[{O}:N]", "empty-subtree", "N", "holds NP, and never N"),
        ("the [1:N:owned={O}", "the [1:N:called={O}", "empty-subtree", "{O}", "not declared as a subtree"),
        ("[{O}:NP:case=dat] ", "", "lone-variable", "O", "only once"),
        ("[en:N:owned={O} [1:N:*] of", "[en:N:ownd={O} [1:N:*] of", "unknown-feature", "ownd", "'owned'"),
        (
            "[en:N bank",
            "[en:N cup of [1:NP:subtree={O}]] [hu:N csésze];\n        [en:N bank",
            "unused-subtree",
            "[1:NP:subtree={O}]",
            "write [{O}:NP] on a target side",
        ),
        ("per:*] @topic=law", "per:*] @topic=lwa", "similar-topic", "lwa", "did you mean 'law'"),
        ("@topic=lab", "@topic=Finance", "similar-topic", "Finance", "did you mean 'finance'"),
        ("@topic=lab", "@topic=lab|finanse", "similar-topic", "finanse", "did you mean 'finance'"),
        ("@topic=lab", "@topic=law", "priority-conflict", None, "same source side"),
    ],
)
def test_a_slip_gets_one_diagnostic(tmp_path, old, new, code, marked, message):
    found = bunkei.check(project(tmp_path, old, new), cache=False)
    assert [each.code for each in found] == [code], [each.message for each in found]
    line = found[0].file.read_text("utf-8").splitlines()[found[0].line - 1]
    assert marked in (None, line[found[0].column - 1 : found[0].end_column - 1])
    assert message in found[0].message


def test_an_undeclared_subtree_feature_is_mended_by_the_fix(tmp_path):
    root, workspace = project(tmp_path, "feature owned = subtree;"), Workspace()
    (found,) = workspace.project(root).check()
    for edit in found.fixes[0].edits:
        workspace.edit(edit.path, edit.range, edit.text)
    assert (found.code, workspace.project(root).check()) == ("misused-feature", [])


@pytest.mark.parametrize(
    ("old", "new", "codes"),
    [
        ("subtree={O}]] [hu:N [1", "focus={O}]] [hu:N [2:NP] [1", {"empty-subtree"}),
        ("subtree={O}]] [hu:N", "subtree={O}] [hu:N", {"syntax-error"}),
        ("per:*] @topic=law", "per:*] @topic=laws", {"similar-topic"}),
    ],
)
def test_findings_follow_an_edit_and_its_undoing(tmp_path, old, new, codes):
    root, workspace = project(tmp_path).resolve(), Workspace(use_cache=False)
    path = root / "main.pat"
    text = path.read_text("utf-8")
    at = text.index(old)
    assert workspace.project(root).check() == []
    workspace.edit(path, range_at(text, at, at + len(old)), new)
    assert {found.code for found in workspace.project(root).check()} - {"misused-feature"} == codes
    workspace.edit(path, range_at(text.replace(old, new, 1), at, at + len(new)), old)
    assert workspace.project(root).check() == []

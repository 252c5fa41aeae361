"""Conditions on children, strings, subtrees and topics in the editor, on a project that has nothing Japanese."""

import pytest

from bunkei.errors import InputError
from bunkei.ide import navigation, renaming
from bunkei.ide.colouring import coloured
from bunkei.ide.completion import complete
from bunkei.ide.hover import hover
from bunkei.syntax.formatting import format_patterns, format_table
from pointing import Snippet

LANGUAGES = 'source = "en"\ntarget = "hu"\n'
FILES = {
    "bunkei.toml": LANGUAGES,
    "table.fdt": "VP = { prefix };\nNP = { focus owned called };\n"
    "feature focus = yes | no;\nfeature owned = subtree;\nfeature called = string;\n",
    "words.pat": '[en:NP:called="New York" city:pos=n:*] [hu:NP:focus=yes x] [hu:NP város:pos=n:*] @topic=travel|law;\n'
    "[en:NP:owned={O} [1:NP:*] of [2:NP:subtree={O}]] [hu:NP [1:NP:*]];\n"
    "[en:NP the [1:NP:owned={O}:*]] [hu:NP [{O}:NP] a [1:NP:*]];\n"
    '[en:VP see:pos=v:* [1:NP]] [hu:VP lát:pos=v:prefix=meg:* [1:NP:called="a b"]];\n',
}


def labels(tmp_path, text, name="new.pat"):
    snippet = Snippet(tmp_path, FILES | {name: text})
    return [offer.label for offer in complete(snippet.context, *snippet.spot[1:]).offers]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[en:VP go [1:NP]] [hu:VP:¦", ["prefix", "1.called", "1.focus", "1.owned"]),
        ("[en:VP go [1:NP]] [hu:VP:1.focus=yes:1.¦", ["prefix", "1.called", "1.owned"]),
        ("[en:VP go [1:NP]] [hu:VP:1.focus=¦", ["yes", "no"]),
        ("[en:VP go [1:NP]] [hu:VP:1.called=¦", ['"New York"', '"a b"']),
        ('[en:NP:called="a b"|"c":¦', ["focus", "owned"]),
        ("[en:VP go [1:NP:¦", ["called", "focus", "owned", "subtree", "*"]),
        ("[en:VP go [1:NP:called=¦", []),
        ("[en:NP:owned={O} go [1:NP:subtree=¦", ["{O}"]),
        ("[en:VP go [1:NP:owned={O}:focus={F}] [2:NP:subtree={S}]] [hu:VP [¦", ["1:NP", "{O}", "{S}"]),
        ("[en:VP go [1:NP:owned={O}:focus={F}]] [hu:VP [{¦", ["O"]),
        ("[en:VP go [1:NP:owned={O}]] [hu:VP [{O}:NP:¦", ["called", "focus", "owned", "*"]),
        ("[en:VP go] [hu:VP megy] @topic=¦", ["law", "travel"]),
        ("[en:VP go] [hu:VP megy] @topic=law|tr¦;", ["travel"]),
        ("[en:NP dog:pos=n:*] ¦", ["[hu:NP TODO:pos=n:*]"]),
        ("[en:NP this [1:NP:owned={O}:*]] ¦", ["[hu:NP [{O}:NP] a [1:NP:*]]"]),
        ("[en:NP this [1:NP:*]] ¦", ["[hu:NP a [1:NP:*]]"]),
        ("[en:NP:owned={X} [1:NP:*] from [2:NP:subtree={X}]] ¦", ["[hu:NP [1:NP:*]]"]),
        ("[en:VP hear:pos=v:* [1:NP]] ¦", ['[hu:VP TODO:pos=v:* [1:NP:called="a b"]]']),
    ],
)
def test_completion(tmp_path, text, expected):
    assert labels(tmp_path, text) == expected


def test_completion_of_built_in_names(tmp_path):
    assert "lemma" in labels(tmp_path / "source", "[en:NP _:¦")
    assert {"case", "definite", "prefix"} <= set(on_target := labels(tmp_path / "target", "[en:VP go] [hu:VP megy:¦"))
    assert "politeness" not in on_target
    assert labels(tmp_path / "table", "feature f = ¦", "more.fdt")[-2:] == ["string", "subtree"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("[en:VP go [1:NP]] [hu:VP:1.fo¦cus=yes [1:NP]];", "`focus` that `[1:NP]` has on the source side"),
        ("[en:VP go [1:NP]] [hu:VP:1.fo¦cus=yes [1:NP]];", "Values: `yes`, `no`"),
        ("[en:NP:cal¦led=x go] [hu:NP megy];", "A string"),
        ("[en:NP go:lem¦ma={L}] [hu:NP x:baseForm={L}];", "gives its lemma"),
        ("[en:VP go [1:NP:ow¦ned={O}]] [hu:VP [{O}:NP] [1:NP]];", "A subtree"),
        ("[en:VP go [1:NP:owned={O}]] [hu:VP [{¦O}:NP] [1:NP]];", "`{O}` holds a subtree: `NP`"),
        ("[en:VP sue] [hu:VP perel] @topic=l¦aw;", "Topic `law`, on 2 patterns"),
    ],
)
def test_hover(tmp_path, text, said):
    assert said in hover(*Snippet(tmp_path, FILES | {"new.pat": text}).spot).markdown


def test_colours(tmp_path):
    entry = '[en:VP go [1:NP:owned={O}]] [hu:VP:1.called="a b" [{O}:NP] megy [1:NP]] @topic=law|travel;'
    found = {}
    for name, text in {"new.pat": entry, "more.fdt": "feature f = string;"}.items():
        snippet = Snippet(tmp_path / name, FILES | {name: f"¦{text}"})
        (line,) = coloured(snippet.context, snippet.document, 0, 0)
        found[name] = ", ".join(f"{text[token.start : token.end]} {token.kind}" for token in line.tokens)
    assert '1 index, called feature, "a b" word, O variable, NP category, megy word' in found["new.pat"]
    assert found["new.pat"].endswith("@topic keyword, law topic, travel topic")
    assert found["more.fdt"] == "feature keyword, f feature, string keyword"


@pytest.mark.parametrize(
    "files",
    [
        "[en:S [«1»:A] [2:A]] [hu:S:«¦1».f=a:2.f=a [«1»:A] [2:A]];",
        "[en:S [1:A:«f»=a]] [hu:S:1.«¦f»=a [1:A]];\n[en:S [1:A]] [hu:S:1.«f»=a [1:A];",
        "[en:S [1:A:f=«a»]] [hu:S:1.f=«¦a»:1.g=a [1:A]];",
        "[en:S [1:A:subtree={«O»}]] [hu:S [{«¦O»}:A]];\n[en:A [1:B:subtree={O}]] [hu:A [{O}:B]];",
        "[en:S [1:A:subtree={«¦O»}]] [hu:S [{«O»}:A];",
        "[en:S [1:«A»:subtree={O}]] [hu:S [{O}:«¦A»]];",
        {
            "bunkei.toml": LANGUAGES + "topics = [\n  'art', # not \"law\" [sic]\n  \"«law»\", 'auto']\n",
            "a.pat": "[en:S law] [hu:S] @topic=«¦law» @name=law;\n[en:S b] [hu:S] @topic=art|«law»;\n"
            "template t(en, topic)\n  [en:S $en] [hu:S] @topic=$topic;\nend\nuse t(c, «law»);\n"
            "[en:S d] [hu:S @topic=«law»;",
        },
    ],
)
def test_references_and_rename(tmp_path, files):
    snippet = Snippet(tmp_path, files)
    snippet.points_at(navigation.references(snippet.workspace, *snippet.spot).locations)
    snippet.points_at((edit.path, edit.range) for edit in renaming.rename(snippet.workspace, *snippet.spot, "77"))


@pytest.mark.parametrize(
    ("files", "new", "message"),
    [
        ("[en:S a:¦f=v] [hu:S];", "1.f", "feature of a child"),
        ("[en:S [1:A:¦subtree={O}]] [hu:S];", "x", "built in"),
        ("[en:S a] [hu:S] @topic=¦law;", "auto", "reserved"),
        ("[en:S a] [hu:S] @topic=¦law|art;", "art", "is taken"),
        ({"t.fdt": "feature f = ¦rope;"}, "string", "into a string"),
        ({"t.fdt": "feature f = ¦string;"}, "rope", "there is no category"),
    ],
)
def test_refusals(tmp_path, files, new, message):
    snippet = Snippet(tmp_path, files)
    with pytest.raises(InputError, match=message):
        renaming.rename(snippet.workspace, *snippet.spot, new)


def test_formatting():
    untidy = '[en:S  [1:A:owned={ O }]]  [hu:S : 1.f = "a  b" | c[ { O } : A : g=h ][1:A]]@topic = law | art ;'
    tidy = '[en:S [1:A:owned={O}]] [hu:S:1.f="a  b"|c [{O}:A:g=h] [1:A]] @topic=law|art;\n'
    assert format_patterns(untidy, "en") == format_patterns(tidy, "en") == tidy
    assert format_table("feature  owned=subtree ;") == "feature owned = subtree;\n"

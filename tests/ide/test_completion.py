import pytest

from bunkei.ide.completion import complete
from bunkei.lint.diagnostics import Edit
from bunkei.syntax.spans import position_at
from cursor import Marked

FILES = {
    "bunkei.toml": 'source = "en"\ntarget = "ja"\n',
    "table.fdt": "S = { };\nNP = { sem };\nVP = { tense mood };\nfeature sem = human | animal | tool;\n"
    "group animate = human | animal;\n",
    "words.pat": "[en:S [1:NP] [2:VP:*]] [ja:S [1:NP] は [2:VP:*]] @name=clause;\n"
    "[en:NP otter:pos=n:sem=animal:*] [ja:NP カワウソ:pos=n:*];\n"
    "[en:VP wash:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 洗う:pos=v:*];\n"
    "[en:VP:mood=calm hold:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 持つ:pos=v:*];\n"
    "[en:VP meet:pos=v:* [1:NP:sem=human]] [ja:VP [1:NP] に:pos=particle 会う:pos=v:*] @name=meet;\n",
}


def completed(tmp_path, text, name="new.pat"):
    marked = Marked(tmp_path, FILES | {name: text})
    return marked, complete(marked.project.context, marked.document, marked.position)


@pytest.mark.parametrize("closing", ["", "]]", "]];\n[en:NP seal] [ja:NP アザラシ];"])
@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("[¦", "en"),
        ("+[en:V¦", "NP S VP"),
        ("[en:VP:¦", "mood tense"),
        ("[en:VP:mood=calm:¦", "tense"),
        ("[en:VP go [1:NP] [¦", "2"),
        ("[en:VP go [1:¦", "NP S VP"),
        ("[en:VP go [1:NP:¦", "sem *"),
        ("[en:VP go:* # [1:VP\n  [1 : NP : s¦", "sem"),
        ("[en:VP go [1:NP:sem=¦", "human animal tool animate"),
        ("[en:VP go [1:NP:sem != human | ¦", "animal tool animate"),
        ("[en:VP:mood=¦", "calm"),
        ("[en:VP:mood=ca¦ go] [ja:VP 行く];\n", "calm"),
        ("[en:S [1:NP:sem={A}] [2:NP:sem=¦", "human animal tool animate {A}"),
        ("[en:S [1:NP:sem={A}] [2:NP:sem={¦", "A S"),
        ("[en:VP go] [ja:¦", "VP"),
        ("[en:S [1:NP] [2:VP]] [ja:S [¦", "1:NP 2:VP"),
        ("[en:S [1:NP] [2:VP]] [ja:S [1:NP] は [¦", "2:VP"),
        ("[en:S [1:NP] [2:VP]] [ja:S [2:¦", "VP"),
        ("[en:S [1:NP] [2:VP]] [ja:S [2:VP] ¦", "[1:NP]"),
        ("[en:S hi] [ja:S やあ] @¦", "@name @overrides @topic @weight"),
        ("[en:S hi] [ja:S やあ] @overrides=¦", "clause meet"),
        ("[en:S hi] [ja:S やあ] @overrides=meet|¦", "clause"),
        ("[en:S [1:NP] [2:VP]] [ja:S] @drop=¦", "1 2"),
        ("> [¦", "NP S VP"),
        ("> otters [¦", ""),
        ("> otters: a=¦", ""),
        ("# [en:¦", ""),
        ("[en:S hi # [1:¦", ""),
        ('[en:S "a:¦', ""),
        ("[en:S ott¦", ""),
        ("[en:S hi] [ja:S やあ]; ¦", ""),
    ],
)
def test_what_is_offered(tmp_path, text, closing, labels):
    assert [offer.label for offer in completed(tmp_path, text + closing)[1].offers] == labels.split()


def test_a_word_gets_the_features_of_its_side(tmp_path):
    source = {offer.label for offer in completed(tmp_path, "[en:NP seal:¦")[1].offers}
    target = {offer.label for offer in completed(tmp_path, "[en:NP seal] [ja:NP 印:¦")[1].offers}
    assert {"pos", "personNum", "sem"} <= source
    assert {"pos", "politeness", "postGen"} <= target
    assert not {"politeness", "mood"} & source
    assert not {"personNum", "mood"} & target


@pytest.mark.parametrize("typed", ["¦", "[¦", "[¦]", "[j¦]", "¦;", "[¦];"])
@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("[en:VP cut:pos=v:* [3:NP]]", "[ja:VP [3:NP] を:pos=particle TODO:pos=v:*]"),
        ("[en:VP ask:pos=v:* [1:NP:sem=human]]", "[ja:VP [1:NP] に:pos=particle TODO:pos=v:*]"),
        ("[en:NP seal:pos=n:*]", "[ja:NP TODO:pos=n:*]"),
        ("[en:NP [1:NP:*] _]", "[ja:NP [1:NP:*] _]"),
    ],
)
def test_a_whole_target_side(tmp_path, source, typed, target):
    marked, found = completed(tmp_path, f"{source} {typed}\n")
    edit = Edit(marked.document.path, found.range_of(found.offers[0]), found.offers[0].text)
    assert marked.after([edit])[1] == f"{source} {target};\n"


@pytest.mark.parametrize(
    ("name", "text", "some", "never"),
    [
        ("more.fdt", "PP = { sem ¦ };", "tense mood", "sem human"),
        ("more.fdt", "feature ¦", "mood", "sem"),
        ("more.fdt", "feature agent = ¦", "sem animate", "NP"),
        ("more.fdt", "group thing = tool | ¦", "animal", "tool past"),
        ("more.fdt", "PP = { };\n¦", "feature group", "NP sem"),
        ("more.fdt", "PP = { # ¦", "", "sem"),
        ("a.postgen.xml", '<Rule NAME="a"><¦', "StartLeaf Scope", "Feature"),
        ("a.postgen.xml", '<Rule NAME="a"><StartLeaf><Feature NAME="pos" ¦', "VALUE NOT", "NAME"),
        ("a.postgen.xml", '<Rule NAME="a"><StartLeaf><Feature NAME="¦"', "pos sem", "category"),
        ("a.postgen.xml", '<Rule NAME="a"><Scope><Feature VALUE="S|¦" NAME="category"/>', "NP VP", "S"),
        ("a.postgen.xml", '<Rule NAME="a"><StartLeaf><Feature NAME="sem" VALUE="¦', "human animate", "past"),
        ("a.postgen.xml", '<Rule NAME="a"><OriginalLeaf ID="verb"/><EditedLeaf COPYFROM="¦', "verb", "a"),
        ("a.postgen.xml", "<!-- <¦ -->", "", "Rule"),
    ],
)
def test_tables_and_rules(tmp_path, name, text, some, never):
    labels = {offer.label for offer in completed(tmp_path, text, name)[1].offers}
    assert set(some.split()) <= labels
    assert labels.isdisjoint(never.split())


def test_every_edit_holds_the_cursor_while_a_file_is_typed(tmp_path):
    marked, _ = completed(tmp_path, "¦")
    text = FILES["words.pat"] + '> [NP] otter\n]]:[[["\\\n@=|{ [:[:=:'
    for end in range(len(text) + 1):
        marked.workspace.edit(marked.document.path, None, text[:end])
        found = complete(marked.project.context, marked.document, at := position_at(text, end))
        assert all(found.range_of(o).holds(at) and found.range_of(o).start.column >= 0 for o in found.offers)

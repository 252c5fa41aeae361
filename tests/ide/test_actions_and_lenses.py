import pytest

from bunkei.ide.actions import actions, fix_all
from bunkei.ide.lenses import MOST_LENSES, lenses
from bunkei.syntax.spans import Range
from cursor import Marked
from editor import PROJECT

SEALS = "[en:NP seal:pos=n:*] [ja:NP アザラシ];\n[en:NP seal:pos=n:*] [ja:NP 印鑑]"
CHILD = {"child/bunkei.toml": 'extends = ".."\n'}


def offered(tmp_path, files, title):
    marked = Marked(tmp_path, PROJECT | files)
    marked.project.linter.catch_up()
    found = actions(marked.project, marked.document, Range(marked.position, marked.position), marked.projects)
    return [marked.after(action.edits) for action in found if action.title.startswith(title)]


@pytest.mark.parametrize("line", ["> otters swim¦  # why", "> ot¦ters swim => 違う  # why"])
def test_accept(tmp_path, line):
    assert offered(tmp_path, {"t.pat": line}, "Accept") == [("t.pat", "> otters swim => カワウソは泳ぐ  # why")]


@pytest.mark.parametrize("line", ["> otters swim¦ => カワウソは泳ぐ", ">! otters¦ swim", "> [XP] otters¦"])
def test_nothing_to_accept(tmp_path, line):
    assert offered(tmp_path, {"t.pat": line}, "Accept") == []


def test_an_unknown_word_goes_with_its_like(tmp_path):
    found = offered(tmp_path, {"t.pat": "> Yoshida fed geese¦"}, "Add a pattern")
    assert found[0] == ("words.pat", PROJECT["words.pat"] + "[en:NP goose:pos=n:*] [ja:NP TODO:pos=n:*];\n")


def test_the_witness_becomes_a_test_line(tmp_path):
    (found,) = offered(tmp_path, {"a.pat": SEALS + "¦;"}, "Add the witness")
    assert found == ("a.pat", SEALS + ";\n> [NP] seal => アザラシ")


def test_silencing_adds_to_a_comment_that_is_there(tmp_path):
    entry = "[en:NP seal]\n  [ja:NP 印:sme=x];"
    (first,) = offered(tmp_path, {"a.pat": entry + "¦"}, "Silence unknown-feature")
    assert first[1] == f"# bunkei: ignore[unknown-feature]\n{entry}"
    assert offered(tmp_path, {"a.pat": first[1] + "¦"}, "Silence unknown-feature") == []
    (second,) = offered(tmp_path, {"a.pat": f"# bunkei: ignore[lone-variable]\n{entry}¦"}, "Silence unknown-feature")
    assert second[1] == f"# bunkei: ignore[lone-variable, unknown-feature]\n{entry}"


def test_fix_all(tmp_path):
    marked = Marked(tmp_path, PROJECT | {"a.pat": "¦[en:NP a] [ja:NP あ]\n[en:NP b] [ja:NP い]\n"})
    edits = fix_all(marked.project, marked.document).edits
    assert marked.after(edits)[1] == "[en:NP a] [ja:NP あ];\n[en:NP b] [ja:NP い];\n"


def test_override_lands_in_the_earliest_dictionary(tmp_path):
    swim = "[en:VP swim:pos=v:*] [ja:VP 泳ぐ:pos=v:*];\n"
    child = {"child/bunkei.toml": 'extends = ".."\ndictionaries = ["z.pat", "t.pat"]\n', "child/z.pat": "# Mine"}
    from_test = offered(tmp_path, child | {"child/t.pat": "> otters sw¦am"}, "Override")
    assert from_test[0] == ("child/z.pat", f"# Mine\n{swim}")
    in_parent = {"words.pat": PROJECT["words.pat"].replace("swim", "sw¦im")}
    assert offered(tmp_path, child | in_parent, "Override") == from_test[:1]
    assert offered(tmp_path, child | in_parent | {"child/z.pat": swim}, "Override") == []


def test_override_makes_a_first_file_and_takes_the_pool(tmp_path):
    assert offered(tmp_path, CHILD | {"a.pat": f"¦{SEALS};"}, "Override") == [("child/mine.pat", f"{SEALS};\n")]


def titles(marked):
    return [(lens.entry.line, lens.title) for lens in lenses(marked.project, marked.document, marked.projects)]


def test_lenses_say_only_what_is_known(tmp_path):
    text = f"¦{SEALS};\n[en:NP crab] [ja:NP カニ];\n[en:NP eel] [ja:NP ウナギ];\n> seals swim\n> [NP] seal\n"
    marked = Marked(tmp_path, PROJECT | CHILD | {"a.pat": text, "child/b.pat": "[en:NP eel] [ja:NP 鰻];"})
    replaced = (3, "replaced by 1 pattern")
    assert titles(marked) == [(0, "pooled with 1 entry"), (1, "pooled with 1 entry"), replaced]
    marked.project.linter.catch_up()
    conflict = "conflicts with 1 pattern"
    assert titles(marked) == [(0, "2 test lines"), (0, conflict), (1, conflict), replaced]


def test_senses_and_overrides(tmp_path):
    text = f"¦{SEALS} @weight=-1;\n[en:NP _] [ja:NP _] @name=any;\n[en:NP eel] [ja:NP 鰻] @overrides=any;"
    assert titles(Marked(tmp_path, PROJECT | {"a.pat": text})) == [
        (0, "1 other sense"),
        (1, "1 other sense"),
        (2, "overridden by 1 pattern"),
        (3, "overrides 1 pattern"),
    ]


def test_lenses_are_capped(tmp_path):
    text = "".join(f"[en:NP w{n // 2}] [ja:NP 語{n}];\n" for n in range(2 * MOST_LENSES))
    assert len(titles(Marked(tmp_path, PROJECT | {"a.pat": "¦" + text}))) == MOST_LENSES


def test_senses_of_different_topics_are_not_pooled(tmp_path):
    senses = [("債券", "finance"), ("保証書", "law"), ("保釈金", "law")]
    text = "¦" + "".join(f"[en:NP bond] [ja:NP {word}] @topic={topic};\n" for word, topic in senses)
    assert titles(Marked(tmp_path, PROJECT | {"a.pat": text})) == [
        (0, "2 other senses"),
        *((line, title) for line in (1, 2) for title in ("pooled with 1 entry", "1 other sense")),
    ]

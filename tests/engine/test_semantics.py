"""Each rule of analysis, ranking, generation and projects, on a few patterns of its own."""

import pytest

import bunkei

LANGUAGES = 'source = "en"\ntarget = "ja"\n'
TWO = 'dictionaries = ["mine.pat", "main.pat"]'
RECOVERY = 'recovery = ["rescue.pat"]'
TOP = "[en:S [1:N:*]] [ja:S [1:N:*]];"
OWL = "[en:N owl:*] [ja:N 梟];"


@pytest.fixture
def project(tmp_path):
    """Loads these patterns as main.pat. `mine="…"` adds mine.pat; `table` and `rules` get their own endings."""

    def make(main, manifest="", folder=".", **files):
        root = tmp_path / folder
        root.mkdir(exist_ok=True)
        (root / "bunkei.toml").write_text(manifest if "extends" in manifest else LANGUAGES + manifest)
        for name, text in {"main": main, **files}.items():
            ending = {"table": "fdt", "rules": "postgen.xml"}.get(name, "pat")
            (root / f"{name}.{ending}").write_text(text, encoding="utf-8")
        return bunkei.load(root, cache=False)

    return make


def said(loaded, text, status="parsed"):
    found = loaded.translate(text)
    assert found.status == status
    return found.translation


def parses(loaded, text):
    return loaded.translate(text).status == "parsed"


# Analysis


@pytest.mark.parametrize(
    ("value", "condition", "holds"),
    [
        (":f=a|b", "f=b|c", True),
        (":f=a", "f=b|c", False),
        ("", "f=a", False),
        ("", "f!=a", True),
        (":f=a", "f!=a", False),
        (":f=a|b", "f!=a", True),
        (":f!=a", "f=a", False),
        (":f!=a", "f=unheard", True),
        (":f!=a", "f!=b", True),
    ],
)
def test_a_condition_on_a_child(project, value, condition, holds):
    loaded = project(f"[en:N{value} owl] [ja:N 梟]; [en:S [1:N:{condition}]] [ja:S [1:N]];")
    assert parses(loaded, "owl") == holds


@pytest.mark.parametrize(
    ("value", "middle", "top", "holds"),
    [
        (":f=a|b", "f=b|c", "f=a", False),
        (":f=a|b", "f=b|c", "f=b", True),
        (":f=a|b", "f!=a", "f=a", False),
        ("", "f!=a", "f=b", False),
    ],
)
def test_a_condition_narrows_but_gives_no_feature(project, value, middle, top, holds):
    patterns = f"[en:N{value} owl] [ja:N 梟]; [en:M [1:N:{middle}:*]] [ja:M [1:N]]; [en:S [1:M:{top}]] [ja:S [1:M]];"
    assert parses(project(patterns), "owl") == holds


@pytest.mark.parametrize(
    ("text", "holds"),
    [("owl elk", True), ("elk owl", True), ("owl owl", True), ("owl yak", False), ("eel elk", False)],
)
def test_a_variable_narrows_and_gives_no_feature(project, text, holds):
    loaded = project("""
        [en:N:f=a|b owl] [ja:N 梟]; [en:N:f=b|c elk] [ja:N 鹿]; [en:N:f=a yak] [ja:N 牛]; [en:N eel] [ja:N 鰻];
        [en:M [1:N:f={X}:*] [2:N:f={X}]] [ja:M [1:N] [2:N]]; [en:S [1:M:f=b]] [ja:S [1:M]];""")
    assert parses(loaded, text) == holds
    assert parses(loaded, "owl eel")


def test_a_variable_with_no_value_sets_nothing(project):
    loaded = project("[en:N:f={X} owl:f=a:*] [ja:N 梟]; [en:S [1:N:f=a]] [ja:S [1:N]];")
    assert said(loaded, "owl") == "梟"


def test_on_a_word_the_analysers_features_are_conditions_and_others_are_assigned(project):
    loaded = project("[en:N owl:personNum=3pl:f=a:*] [ja:N 梟]; [en:S [1:N:f=a]] [ja:S [1:N]];")
    assert parses(loaded, "owls")
    assert not parses(loaded, "owl")


def test_the_left_hand_side_goes_over_the_head_and_the_table_filters(project):
    patterns = "[en:N:f=b owl:f=a:g=a:*] [ja:N 梟]; [en:S [1:N:f=b:g=a]] [ja:S [1:N]];"
    assert parses(project(patterns, table="N = { f g };"), "owl")
    assert not parses(project(patterns, table="N = { f };"), "owl")


def test_a_quoted_word_is_one_spelling_and_is_never_inflected(project):
    loaded = project("""
        [en:S "swam":pos=v:*] [ja:S "泳ぐ":pos=v:*]; [en:S write:pos=v:*] [ja:S 書く:pos=v:*];
        [en:S "C#"] [ja:S シャープ];""")
    assert [said(loaded, text) for text in ("swam", "WROTE", "C#")] == ["泳ぐ", "書いた", "シャープ"]
    assert not parses(loaded, "swims")


def test_a_pattern_is_enough_to_add_a_word_but_a_wildcard_gets_no_help(project):
    loaded = project("[en:S quonk:pos=v:*] [ja:S 鳴く:pos=v:*]; [en:S please _:pos=v] [ja:S _];")
    assert [said(loaded, text) for text in ("quonks", "quonked")] == ["鳴く", "鳴いた"]
    assert not parses(loaded, "please quonk")


def test_a_wildcard_carries_its_word_over(project):
    loaded = project("[en:S gate _:pos=num] [ja:S _ 番口];")
    assert said(loaded, "gate 12") == "12番口"
    assert not parses(loaded, "gate owl")


def test_a_group_stands_for_its_values(project):
    loaded = project(
        "[en:N:f=bird owl] [ja:N 梟]; [en:N:f=rock flint] [ja:N 石]; [en:S [1:N:f=alive]] [ja:S [1:N]];",
        table="feature f = bird | tree | rock; group alive = bird | tree;",
    )
    assert parses(loaded, "owl")
    assert not parses(loaded, "flint")


def test_the_final_mark_is_taken_or_appended(project):
    loaded = project(TOP + OWL + "-[en:S [1:N] ?] [ja:S [1:N] かな];")
    assert [said(loaded, text) for text in ("owl.", "owl?", "owl")] == ["梟。", "梟かな", "梟"]


def test_a_paragraph_has_its_worst_status(project):
    loaded = project(TOP + OWL)
    assert said(loaded, "Owls! An owl.", "partial") == "梟！An梟。"
    assert said(loaded, "Owls! Owl.") == "梟！梟。"


# Which parse wins


@pytest.mark.parametrize(
    ("loser", "winner"),
    [
        ("-[en:S owl] [ja:S 負];", "[en:S [1:N]] [ja:S 勝] @drop=1;"),
        ("[en:S owl] [ja:S 負];", "+[en:S [1:N]] [ja:S 勝] @drop=1;"),
        ("[en:S [1:N]] [ja:S 負] @drop=1 @weight=9;", "[en:S owl] [ja:S 勝];"),
        ("[en:S owl] [ja:S 負] @weight=-1.5;", "[en:S owl:pos=n] [ja:S 勝];"),
        ("+[en:S owl] [ja:S 負] @name=old;", "-[en:S owl:pos=n] [ja:S 勝] @overrides=old;"),
    ],
    ids=["minus", "plus", "fewest", "weight", "override"],
)
def test_each_step_beats_those_after_it(project, loser, winner):
    assert said(project(loser + winner + "+" + OWL), "owl") == "勝"


def test_file_order_decides_last(project):
    loaded = project("[en:S owl] [ja:S 三];", early="[en:S owl:pos=n] [ja:S 一]; [en:S _] [ja:S 二];")
    assert said(loaded, "owl") == "一"


def test_then_the_longer_child_and_then_the_analysers_order(project):
    loaded = project("[en:N [1:N] [2:N]] [ja:N 「 [1:N] [2:N] 」]; [en:N put:pos=v:*] [ja:N 置く:pos=v:*];" + TOP + OWL)
    assert said(loaded, "owl owl owl owl") == "「「「梟梟」梟」梟」"
    assert said(loaded, "put") == "置く"


def test_an_override_blocks_only_over_the_same_words(project):
    loaded = project(
        TOP + OWL + "[en:N elk] [ja:N 鹿]; +[en:N old [1:N]] [ja:N 古い [1:N]] @name=old;"
        "-[en:N old owl] [ja:N 長老] @overrides=old;"
    )
    assert [said(loaded, text) for text in ("old old owl", "old elk")] == ["古い長老", "古い鹿"]


def test_an_override_spares_what_it_is_built_on(project):
    assert said(project("[en:N owl] [ja:N 梟] @name=x; [en:S [1:N]] [ja:S [1:N]] @overrides=x;"), "owl") == "梟"


def test_the_earliest_dictionary_prunes_whatever_the_marks(project):
    assert said(project(TOP + "+" + OWL, TWO, mine="-[en:N owl] [ja:N ミミズク];"), "owl") == "ミミズク"


def test_a_pattern_built_on_top_is_not_pruned(project):
    main = "[en:N:f=b [1:N:f=a]] [ja:N [1:N] 達]; [en:S [1:N:f=b]] [ja:S [1:N]]; +[en:N:f=b owl] [ja:N 負];"
    assert said(project(main, TWO, mine="[en:N:f=a owl] [ja:N 梟];"), "owl") == "梟達"


def test_one_awkward_term_does_not_cost_the_others(project):
    main = "[en:N:f=a owl] [ja:N 梟]; +[en:N elk] [ja:N 鹿]; [en:S [1:N:f=a] [2:N]] [ja:S [1:N] [2:N]];"
    loaded = project(main, TWO, mine="[en:N owl] [ja:N ミミズク]; -[en:N elk] [ja:N エルク];")
    assert said(loaded, "owl elk") == "梟エルク"


def test_unpruned_every_node_of_a_unary_chain_counts(project):
    main = """
        +[en:N:f=a owl] [ja:N 梟]; +[en:N:f=b [1:N:f=a]] [ja:N [1:N] 達]; +[en:S [1:N:f=b]] [ja:S [1:N]];
        -[en:S [1:N:f=a]] [ja:S [1:N]];"""
    assert said(project(main, TWO, mine="[en:N owl] [ja:N ミミズク];"), "owl") == "梟"


def test_recovery_comes_after_every_ordinary_parse(project):
    loaded = project("-" + TOP + OWL, RECOVERY, rescue="+[en:S owl .] [ja:S 負]; [en:S [1:N] _] [ja:S [1:N] _];")
    assert said(loaded, "owl.") == "梟。"
    assert said(loaded, "owl 4", "recovered") == "梟4"


def test_fragments_are_the_fewest_and_longest(project):
    found = project(OWL + "[en:N barn owl] [ja:N 面梟]; [en:N barn] [ja:N 納屋];").translate("barn owl Zork owl.")
    assert (found.status, found.translation, found.unknown) == ("partial", "面梟Zork梟。", ("Zork",))


def test_a_long_ambiguous_sentence_stays_within_the_budget(project):
    found = project(TOP + OWL + "[en:N [1:N] [2:N:*]] [ja:N [1:N] [2:N:*]];").translate("owl " * 60)
    assert (found.status, found.translation, found.over_budget) == ("parsed", "梟" * 60, False)


# Generation

WRITE = "[en:V write:pos=v:*] [ja:V 書く:pos=v:*];"


@pytest.mark.parametrize(
    ("child", "table", "expected"),
    [
        ("[1:V]", "", "書く"),
        ("[1:V:*]", "", "書いた"),
        ("[1:V:tense=present:*]", "", "書く"),
        ("[1:V:*]", "V = { pos };", "書く"),
    ],
)
def test_source_then_parent_then_written_features_then_the_table(project, child, table, expected):
    assert said(project(WRITE + f"[en:S:tense=past did [1:V]] [ja:S {child}];", table=table), "did write") == expected


def test_a_target_node_starts_with_its_source_nodes_features(project):
    assert said(project(WRITE + "[en:S [1:V:tense=past]] [ja:S [1:V]];"), "wrote") == "書いた"


@pytest.mark.parametrize("between", ["", "; [en:N:g={Y} owl]"], ids=["one entry", "pooled"])
@pytest.mark.parametrize(("value", "expected"), [("a", "一"), ("b", "二"), ("c", "一")])
def test_the_first_side_that_holds_or_else_the_first(project, between, value, expected):
    patterns = f"[en:N:g={{X}} owl] [ja:N:f=a 一] {between} [ja:N:f=a|b 二]; [en:S [1:N]] [ja:S [1:N:f={value}]];"
    assert said(project(patterns), "owl") == expected


@pytest.mark.parametrize("other", ["-[en:N owl] [ja:N 二];", "[en:N owl] [ja:N 二] @weight=-1;"])
def test_another_mark_or_weight_does_not_pool(project, other):
    assert said(project(TOP + "[en:N owl] [ja:N:f=a 一];" + other), "owl") == "一"


def test_a_variable_reaches_the_target_side(project):
    loaded = project("[en:S see:pos=v:tense={T}] [ja:S 見る:pos=v:tense={T}];")
    assert said(loaded, "saw") == "見た"


def test_a_side_may_be_empty_or_drop_a_child(project):
    loaded = project(OWL + "[en:D the] [ja:D]; [en:S [1:D] [2:N] [3:N]] [ja:S [1:D] [2:N]] @drop=3;")
    assert said(loaded, "the owl owl") == "梟"


NEGATION = """
<Rule NAME="not">
  <StartLeaf><Feature NAME="postGen" VALUE="neg"/></StartLeaf>
  <OriginalLeaves><OriginalLeaf ID="v" DIR="RtoL"><Feature NAME="pos" VALUE="v"/></OriginalLeaf></OriginalLeaves>
  <EditedLeaves>
    <EditedLeaf ID="v" COPYFROM="v"/>
    <EditedLeaf ID="v" DELTA="1"><Feature NAME="baseForm" VALUE="ない"/><Feature NAME="pos" VALUE="aux"/></EditedLeaf>
  </EditedLeaves>
</Rule>"""
NEVER = WRITE + "[en:S never [1:V:tense=past:*]] [ja:S 決して:postGen=neg [1:V:*]];"


def test_the_post_generator_edits_before_the_tense_lands(project):
    assert said(project(NEVER, rules=NEGATION), "never wrote.") == "決して書かなかった。"


# Projects


def test_a_project_comes_before_its_parent_and_touches_no_relative(project):
    project(TOP + OWL)
    child = project("-[en:N owl] [ja:N ミミズク];", 'extends = ".."', "child")
    sibling = project("", 'extends = ".."', "sibling")
    assert [said(loaded, "owl") for loaded in (child, sibling, project(TOP + OWL))] == ["ミミズク", "梟", "梟"]


def test_tables_are_united(project):
    project("[en:N:f=a:g=a:h=a owl] [ja:N 梟];", table="N = { f };")
    patterns = "[en:S [1:N:f=a:g=a]] [ja:S [1:N]]; +[en:S [1:N:h=a]] [ja:S [1:N] 負];"
    assert said(project(patterns, 'extends = ".."', "child", table="N = { g };"), "owl") == "梟"


def test_recovery_and_rules_are_inherited_with_the_projects_own_first(project):
    project(NEVER, RECOVERY, rules=NEGATION, rescue="[en:S owl] [ja:S 梟]; [en:S elk] [ja:S 鹿];")
    child = project("", f'extends = ".."\n{RECOVERY}', "child", rescue="-[en:S elk] [ja:S エルク];")
    assert said(child, "never wrote") == "決して書かなかった"
    assert [said(child, text, "recovered") for text in ("owl", "elk")] == ["梟", "エルク"]


def test_the_start_category_is_inherited(project):
    project(OWL, 'start = "N"')
    assert said(project("", 'extends = ".."', "child"), "owl") == "梟"


def test_a_folder_without_a_manifest_takes_its_first_entrys_languages(tmp_path):
    (tmp_path / "only.pat").write_text(WRITE.replace(":V", ":S"), encoding="utf-8")
    assert said(bunkei.load(tmp_path), "wrote.") == "書いた。"

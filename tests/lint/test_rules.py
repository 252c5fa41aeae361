"""Each project here gets exactly the diagnostics written in it, so its other lines are near misses."""

from helpers import check

TABLE = "S = { }; N = { sem }; feature sem = human | animal | vehicle; group animate = human | animal;"
OTTER = "[en:N otter:pos=n:sem=animal:*] [ja:N カワウソ];"


def check_with_nouns(text):
    return check({"main.pat": text, "nouns.pat": OTTER}, TABLE)


def test_unknown_feature():
    check_with_nouns("""
        [en:S see [1:N:sme=animal]] [ja:S [1:N]];
        #              ^^^ unknown-feature: did you mean 'sem'?
        [en:S greet [1:N:Sem=animal]] [ja:S [1:N]];
        #                ^^^ unknown-feature: did you mean 'sem'?
        [en:S go:pos=v:tense=past] [ja:S 行く:pos=v];
    """)


def test_unknown_value_is_placed_in_each_entry_of_a_shape():
    check_with_nouns("""
        [en:N ox:sem=aminal:*] [ja:N 牛];
        #            ^^^^^^ unknown-value: did you mean 'animal'?
        [en:N beaver:sem=aminal:*] [ja:N ビーバー];
        #                ^^^^^^ unknown-value: did you mean 'animal'?
        [en:S see [1:N:sem=human|zzz]] [ja:S [1:N]];
        #                        ^^^ unknown-value: it has
        [en:S greet [1:N:sem=animate]] [ja:S [1:N]];
    """)


def test_feature_not_kept():
    (found,) = check_with_nouns("""
        [en:S see [1:N:tense=past]] [ja:S [1:N]];
        #              ^^^^^ feature-not-kept: it keeps sem
        [en:N run:tense=past:*] [ja:N 走り];
    """)
    assert [other.file.name for other in found.related] == ["features.fdt"]


def test_undefined_category():
    check("""
        [en:S see [1:Nuon]] [ja:S [1:Nuon]];
        #            ^^^^ undefined-category: did you mean 'Noun'?
        [en:Noun otter] [ja:Noun カワウソ];
        > [Nuon] otter => カワウソ
        #  ^^^^ undefined-category: did you mean 'Noun'?
        > [Noun] otter => カワウソ
    """)


def test_index_mismatch():
    check_with_nouns("""
        [en:S a [1:N]] [ja:S [2:N]];
        #                     ^ index-mismatch
        [en:S b [1:N]] [ja:N [1:N]];
        #                  ^ index-mismatch
        [en:S c [1:N]] [ja:S [1:S]];
        #                       ^ index-mismatch
        [en:S d [1:N] [2:N]] [ja:S [2:N]] @drop=1;
        [en:S e [1:N] [2:N]] [ja:S [2:N] [1:N]];
    """)


def test_multiple_heads():
    check("""
        [en:S ice:* cream:*] [ja:S アイス];
        #                 ^ multiple-heads
        [en:S ice "*":*] [ja:S 氷:*];
    """)


def test_unbound_variable():
    check_with_nouns("""
        [en:N:sem={Sme} big [1:N:sem={Sem}]] [ja:N [1:N:sem={Sme}]];
        #          ^^^ unbound-variable: did you mean 'Sem'?
        [en:N:sem={X} small [1:N:sem={X}]] [ja:N [1:N]];
    """)


def test_unary_cycle_is_reported_on_the_pattern_that_closes_it():
    (found,) = check("""
        [en:S hello] [ja:S やあ];
        [en:A [1:S:*]] [ja:A [1:S:*]];
        [en:S [1:A:*]] [ja:S [1:A:*]];
        # < unary-cycle: from itself
        [en:S oh [1:S:*]] [ja:S [1:S:*]];
        > hello => やあ
    """)
    assert [other.line for other in found.related] == [2]


def test_test_mismatch():
    check("""
        [en:S hello] [ja:S やあ];
        > hello => どうも
        #          ^^^ test-mismatch: got 'やあ'
        > hello => どうも || やあ # either
        > hello otter => やあ
        #                ^^ test-mismatch: no pattern has 'otter'
        >! hello
        #  ^^^^^ test-mismatch: must not parse
        >! otter
        > otter
    """)


def test_undeclared_category_is_reported_once():
    check_with_nouns("""
        [en:Adj big] [ja:Adj 大きい];
        #   ^^^ undeclared-category: not in the table
        [en:Adj very small] [ja:Adj 小さい];
    """)


def test_duplicate_pattern():
    (found,) = check_with_nouns("""
        [en:S see:pos=v:* [1:N:sem={X}]] [ja:S [1:N:sem={X}]];
        [en:S  See:*:pos=v [2:N:sem={Y}]] [ja:S [2:N:sem={Y}]];
        # < duplicate-pattern
        [en:S meet:pos=v:* [1:N:sem={X}]] [ja:S [1:N:sem={X}]];
    """)
    assert (found.severity, found.related[0].line) == ("warning", 1)


def test_replacing_a_parents_pattern_is_no_duplicate():
    check({"a.pat": OTTER, "t.fdt": TABLE, "bunkei.toml": "", "b/a.pat": OTTER, "b/bunkei.toml": 'extends = ".."'})


def test_unsatisfiable_condition():
    check_with_nouns("""
        [en:S ride [1:N:sem=vehicle]] [ja:S [1:N]];
        #               ^^^^^^^^^^^ unsatisfiable-condition: never matches
        [en:S feed [1:N:sem=vehicle|animal]] [ja:S [1:N]];
        [en:S pet [1:N:sem!=vehicle]] [ja:S [1:N]];
    """)


def test_a_misspelt_value_does_not_make_its_users_unsatisfiable():
    check_with_nouns("""
        [en:S ride [1:N:sem=vehicle]] [ja:S [1:N]];
        [en:N tram:sem=vehicel:*] [ja:N 電車];
        #              ^^^^^^^ unknown-value
    """)


def test_post_generator_rules():
    rules = """
        <Rule NAME="a">
          <StartLeaf><Feature NAME="sme" VALUE="human"/></StartLeaf>
        #                           ^^^ unknown-feature: did you mean 'sem'?
          <OriginalLeaves><OriginalLeaf ID="1">
            <Feature NAME="sem" VALUE="humna"/>
        #                              ^^^^^ unknown-value: did you mean 'human'?
            <Feature NAME="category" VALUE="NN"/>
        #                                   ^^ undefined-category: did you mean 'N'?
          </OriginalLeaf></OriginalLeaves>
          <EditedLeaves/>
        </Rule>
        <Rule NAME="b"></Rule>
        #^^^^ syntax-error: expected <StartLeaf>
    """
    check({"a.postgen.xml": rules, "a.pat": OTTER}, TABLE)


def test_manifest_settings():
    manifest = """
        source = "English"
        #         ^^^^^^^ invalid-manifest: language code
        dictionarys = ["a.pat"]
        # < invalid-manifest: did you mean 'dictionaries'?
        recovery = ["b.pta"]
        #            ^^^^^ invalid-manifest: did you mean 'b.pat'?
    """
    check({"bunkei.toml": manifest, "b.pat": "[en:S a] [ja:S あ];"})


def test_a_missing_parent_does_not_undefine_everything():
    manifest = """
        extends = "en-jp"
        #          ^^^^^ invalid-manifest: did you mean 'en-ja'?
    """
    check({"bunkei.toml": manifest, "a.pat": "[en:S a [1:NP:sem=human]] [ja:S [1:NP]];\n> a => b"})


def test_the_start_category_and_unlisted_files():
    manifest = """
        dictionaries = ["a.pat"]
        start = "Sentense"
        #        ^^^^^^^^ undefined-category: did you mean 'Sentence'?
    """
    unlisted = "[en:Sentence b] [ja:Sentence い];\n# < unlisted-file: b.pat"
    check({"bunkei.toml": manifest, "a.pat": "[en:Sentence a] [ja:Sentence あ];", "b.pat": unlisted, "c.pat": "> a"})

"""The rules about what is written and has no effect."""

from helpers import check


def test_only_the_top_of_what_is_unreachable_is_reported():
    check("""
        [en:S hello] [ja:S やあ];
        [en:Name Aki] [ja:Name アキ];
        [en:Title dear [1:Name]] [ja:Title [1:Name] 様];
        #   ^^^^^ unreachable-category: S never reaches Title
        [en:Title sir] [ja:Title 殿];
        [en:Tested big [1:Under]] [ja:Tested 大 [1:Under]];
        [en:Under dog] [ja:Under 犬];
        > [Tested] big dog => 大犬
    """)


def test_nothing_is_unreachable_without_a_start_or_behind_a_mistake():
    check("[en:Name Aki] [ja:Name アキ];")
    check("""
        [en:S hello [1:Name]] [ja:S [1:Name]]
        #                                   ^ syntax-error
        [en:Name Aki] [ja:Name アキ];
    """)


def test_unused_feature():
    table = """
        S = { tone kind mood };
        #          ^^^^ unused-feature: 'kind'
        feature base = soft | hard;
        feature tone = base;
    """
    patterns = """
        [en:S:tone=soft:mod=x hello] [ja:S やあ];
        #               ^^^ unknown-feature: 'mood'
    """
    check(patterns, table)


def test_two_spellings_of_a_variable_are_one_mistake():
    check("""
        [en:S dog:personNum={Num} run:personNum={Nmu}] [ja:S 犬];
        #                                        ^^^ lone-variable: did you mean 'Num'?
    """)


def test_lost_feature_is_reported_once():
    patterns = """
        [en:S otter:pos=n:sem=animal:*] [ja:S カワウソ];
        #                 ^^^ lost-feature: here and in 1 more
        [en:S aunt:pos=n:sem=human:*] [ja:S おば];
        [en:S like:tone={P}:* we:personNum={P}] [ja:S 好き];
        #          ^^^^ lost-feature: S does not keep 'tone'
    """
    check(patterns, "S = { }; Other = { sem tone };")


def test_an_override_may_name_a_parents_or_a_broken_pattern():
    child = """
        [en:S hi] [ja:S よう] @overrides=plain|broken|plian;
        #                                           ^^^^^ unknown-override: did you mean 'plain'?
        [en:S yo] [ja:S よ] @name=broken
        #                             ^ syntax-error
    """
    parent = "[en:S hello] [ja:S やあ] @name=plain;"
    check({"bunkei.toml": "", "a.pat": parent, "b/bunkei.toml": 'extends = ".."', "b/b.pat": child})

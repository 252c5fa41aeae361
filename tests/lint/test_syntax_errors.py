import pytest

from helpers import check


def test_a_missing_semicolon_is_reported_on_its_entry_and_the_next_loads():
    check("""
        [en:S hello] [ja:S やあ]
        #                    ^ syntax-error: expected ';'
        [en:S bye] [ja:S またね];
        > bye => またね
    """)


def test_a_semicolon_after_the_source_side_is_one_mistake():
    check("""
        [en:S hello];
        #           ^ syntax-error: expected a target side
          [ja:S やあ];
        [en:S bye] [ja:S またね];
        > bye => またね
    """)


def test_each_message_says_what_was_expected():
    check("""
        [en:S a [ja:S あ];
        #       ^ syntax-error: expected ']'
        [en:S b：pos=n] [ja:S あ];
        #      ^ syntax-error: full-width
        [en:S c:pos=n,v] [ja:S あ];
        #            ^ syntax-error: joined by '|'
        [en:S] [ja:S あ];
        #    ^ syntax-error: at least one element
        [en:S d] [ja:S あ] @wieght=1;
        #                 ^^^^^^^ syntax-error: @weight
        [en:S C#] [ja:S あ];
        #      ^ syntax-error: in quotes
        >! e => あ
        #    ^^^^ syntax-error: must not parse
    """)


def test_a_broken_entry_still_defines_its_category():
    check("""
        [en:S see [1:N]] [ja:S [1:N]];
        [en:N otter:] [ja:N カワウソ];
        #           ^ syntax-error: a feature
    """)


def test_a_broken_statement_still_declares_its_names():
    table = """
        S = { sem }
        #         ^ syntax-error: expected ';'
        feature sem = human, animal;
        #                  ^ syntax-error: '|'
    """
    check("[en:S:sem=animal otter] [ja:S カワウソ];", table)


@pytest.mark.parametrize("word", ['"C#"', '"a;b"', '"["', '"\\""', "n't", "C++", '"_"'])
def test_odd_words_are_fine(word):
    check(f"[en :S\u3000{word}:*] # a comment; [\n [ja:S {word}];")

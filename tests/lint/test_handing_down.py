from helpers import check


def test_a_target_side_hands_its_own_value_down():
    check("""
        [en:V sing:pos=v:*] [ja:V 歌う:pos=v:*];
        [en:S did [1:V]] [ja:S [1:V:tense=past]];
        [en:V also [1:V]] [ja:V:tense={T} また [1:V:tense={T}]];
        > did also sing => また歌った
    """)


def test_a_value_is_not_handed_to_another_target_side():
    check("""
        [en:S sing] [ja:S:tense={T}:politeness=polite 歌う:tense={T}] [ja:S 歌う:tense={T}];
        #                                                                           ^ unbound-variable
    """)

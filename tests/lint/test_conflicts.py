import pytest

import bunkei
from helpers import write

TABLE = """
S = { }; VP = { tense subject }; V = { tense }; NP = { sem personNum }; N = { sem personNum }; PP = { }; Adj = { };
feature sem = human | animal | tool | text;
feature subject = sem;
"""
BASE = """
[en:S [1:NP:sem={S}] [2:VP:subject={S}:*]] [ja:S [1:NP] は [2:VP:*]];
[en:NP [1:N:*]] [ja:NP [1:N:*]];
[en:NP the [1:N:*]] [ja:NP その [1:N:*]];
[en:VP rest:pos=v:*] [ja:VP 休む:pos=v:*];
[en:N Aki:pos=n:sem=human:*] [ja:N アキ];
[en:N otter:pos=n:sem=animal:*] [ja:N カワウソ];
[en:N hammer:pos=n:sem=tool:*] [ja:N 金槌];
[en:N manual:pos=n:sem=tool|text:*] [ja:N 手引き];
"""
C, S = "priority-conflict", "shadowed-pattern"


def rivals(tmp_path, entries, base=BASE, **more):
    """The code, line and rival's line of each finding, having checked that its witness translates as it says."""
    files = {"a.pat": base, "b.pat": "\n".join(entries) + "\n", "t.fdt": TABLE, **more}
    project = bunkei.load(write(tmp_path, files), cache=False)
    found = project.check()
    assert not [d for d in found if d.severity == "error"]
    found = [d for d in found if d.code in (C, S, "ambiguous-test", "unreachable-target")]
    for witness in filter(None, (d.witness for d in found)):
        assert project.translate(witness.text, category=witness.category).translation in witness.translations
    return [(d.code, d.line, d.related[0].line) for d in found], [d.witness for d in found]


def verb(source, target, mark="", features="", more=""):
    children = " ".join(
        f"[{part.split(':')[0][1:]}:{part.split(':')[1].rstrip(']')}]" for part in source.split() if "[" in part
    )
    return f"{mark}[en:VP{features} {source}] [ja:VP {children} {target}:pos=v:*]{more};"


CONFLICTS = {
    "overlapping conditions": (
        [verb("use:pos=v:* [1:NP:sem=tool]", "使う"), verb("use:pos=v:* [1:NP:sem=text]", "引く")],
        "use manual",
    ),
    "a negated condition": (
        [verb("lift:pos=v:* [1:NP:sem!=human]", "上げる"), verb("lift:pos=v:* [1:NP:sem=animal]", "抱く")],
        "lift otter",
    ),
    "a shared variable": (
        [
            verb("match:pos=v:* [1:NP:sem={X}] to [2:NP:sem={X}]", "揃える"),
            verb("match:pos=v:* [1:NP:sem=tool] to [2:NP]", "合う"),
        ],
        "match hammer to hammer",
    ),
    "a word against a child": (
        [verb("hand:pos=v:* Aki [1:NP]", "渡す"), verb("hand:pos=v:* [1:NP] hammers", "貸す")],
        "hand Aki hammers",
    ),
    "a spelling against its lemma": ([verb("swim:pos=v:*", "泳ぐ"), verb('"swam":pos=v:*', "漂う")], "swam"),
    "an irregular plural": (["[en:N goose:pos=n:*] [ja:N 雁];", "[en:N geese:pos=n:*] [ja:N 群れ];"], "geese"),
    "different lengths": (
        [verb("ring:pos=v:* [1:NP]", "鳴らす"), verb("ring:pos=v:* the [1:NP]", "呼ぶ")],
        "ring the Aki",
    ),
    "different lengths, through a third and a fourth pattern": (
        [
            verb("spot:pos=v:* [1:NP]", "見つける"),
            verb("spot:pos=v:* quite [1:NP]", "見抜く"),
            "[en:NP quite some [1:N:*]] [ja:NP かなりの [1:N:*]]; [en:NP some [1:N:*]] [ja:NP ある [1:N:*]];",
        ],
        "spot quite some Aki",
    ),
    "any word": (["[en:Adj _:pos=adj:*] [ja:Adj _:*];", "[en:Adj red:pos=adj:*] [ja:Adj 赤];"], "red"),
    "features that a sentence leaves tied": (
        ["[en:N crane:pos=n:sem=animal:*] [ja:N 鶴];", "[en:N crane:pos=n:sem=tool:*] [ja:N クレーン];"],
        "crane rest",
    ),
    "a word of two categories": (
        [
            "[en:N [1:Adj] [2:N:*]] [ja:N [1:Adj] な [2:N:*]];",
            "[en:N [1:N] [2:N:*]] [ja:N [1:N] の [2:N:*]];",
            "[en:Adj manual:pos=adj:*] [ja:Adj 手動];",
        ],
        "manual Aki",
    ),
    "attachment": (
        [
            "[en:NP [1:NP:*] [2:PP]] [ja:NP [2:PP] の [1:NP:*]];",
            "[en:VP [1:VP:*] [2:PP]] [ja:VP [2:PP] [1:VP:*]];",
            "[en:PP near [1:NP]] [ja:PP [1:NP] 付近];",
            verb("watch:pos=v:* [1:NP]", "見る"),
        ],
        "watch Aki near Aki",
    ),
    "terms that overlap": (
        [
            "[en:N sea otter:pos=n:*] [ja:N ラッコ];",
            "[en:N otter pup:pos=n:*] [ja:N 子カワウソ];",
            "[en:N sea:pos=n:*] [ja:N 海]; [en:N pup:pos=n:*] [ja:N 子];",
            "[en:N [1:N] [2:N:*]] [ja:N [1:N] の [2:N:*]];",
        ],
        "sea otter pup",
    ),
    "a pooled side that is covered by two": (
        [
            "[en:V go:pos=v:*] [ja:V:tense=past 去った] [ja:V:tense!=past 行く];",
            "[en:V go:pos=v:*] [ja:V 進む];",
        ],
        "go",
    ),
}


@pytest.mark.parametrize("kind", CONFLICTS)
def test_a_conflict_is_found_with_no_test_line(tmp_path, kind):
    entries, text = CONFLICTS[kind]
    found, witnesses = rivals(tmp_path, entries)
    assert found == [(C, 2, 1)]
    assert witnesses[0].text == text
    assert len(set(witnesses[0].translations)) == 2


SHADOWS = {
    "by a mark": [verb("wash:pos=v:* [1:NP]", "洗う", "+"), verb("wash:pos=v:* [1:NP:sem=animal]", "拭く")],
    "a minus on the detailed one": [
        verb("wash:pos=v:* [1:NP]", "洗う"),
        verb("wash:pos=v:* [1:NP:sem=tool]", "磨く", "-"),
    ],
    "a word": ["+[en:N pen:pos=n:*] [ja:N ペン];", "[en:N pen:pos=n:*] [ja:N 囲い];"],
    "a spelling": ["+[en:N pen:pos=n:*] [ja:N ペン];", '[en:N "pens":pos=n:*] [ja:N 筆記具];'],
    "by an override": [
        verb("dive:pos=v:*", "潜る", more=" @overrides=jump"),
        verb("dive:pos=v:*", "飛ぶ", more=" @name=jump"),
    ],
    "an idiom by its parts": [verb("drop:pos=v:* [1:NP]", "落とす"), verb("drop:pos=v:* the hammer", "決める", "-")],
    "by fewer patterns": [
        verb("turn:pos=v:* red", "赤らむ"),
        verb("turn:pos=v:* [1:Adj]", "なる", "+"),
        "[en:Adj red] [ja:Adj 赤];",
    ],
    "by what the words mean": [
        verb("read:pos=v:* [1:NP:sem=tool]", "調べる", "+"),
        verb("read:pos=v:* [1:NP:sem=text]", "読む"),
    ],
}


@pytest.mark.parametrize("kind", SHADOWS)
def test_a_pattern_that_always_loses_is_found(tmp_path, kind):
    assert rivals(tmp_path, SHADOWS[kind])[0] == [(S, 2, 1)]


NEAR_MISSES = {
    "disjoint conditions": [
        verb("pet:pos=v:* [1:NP:sem=animal]", "撫でる"),
        verb("pet:pos=v:* [1:NP:sem=tool]", "磨く"),
    ],
    "the same translation": [verb("use:pos=v:* [1:NP:sem=tool]", "使う"), verb("use:pos=v:* [1:NP:sem=text]", "使う")],
    "a fallback": [verb("use:pos=v:* [1:NP]", "利用する", "-"), verb("use:pos=v:* [1:NP:sem=tool]", "使う")],
    "a fallback for words to come": [
        verb("use:pos=v:* [1:NP]", "利用する", "-"),
        verb("use:pos=v:* [1:NP:sem=human|animal|tool]", "使う"),
    ],
    "a weight": ["[en:N pen:pos=n:*] [ja:N ペン];", "[en:N pen:pos=n:*] [ja:N 囲い] @weight=-1;"],
    "features that every sentence parts": [
        verb("hum:pos=v:*", "口ずさむ", features=":subject=human"),
        verb("hum:pos=v:*", "うなる", features=":subject!=human"),
    ],
    "a loser that some sentence needs": [
        verb("hum:pos=v:*", "口ずさむ", "+", ":subject=human"),
        verb("hum:pos=v:*", "うなる", "", ":subject=tool"),
    ],
    "a loser in one form only": ['+[en:N "pens":pos=n:*] [ja:N 筆記具];', "[en:N pen:pos=n:*] [ja:N ペン];"],
    "the same patterns nested differently": [
        "[en:VP often [1:VP:*]] [ja:VP よく [1:VP:*]];",
        "[en:VP [1:VP:*] here] [ja:VP ここで [1:VP:*]];",
    ],
    "pooled sides with their own conditions": [
        "[en:V go:pos=v:*] [ja:V:tense=past 去った];",
        "[en:V go:pos=v:*] [ja:V 行く];",
    ],
}


@pytest.mark.parametrize("kind", NEAR_MISSES)
def test_a_near_miss_is_not_reported(tmp_path, kind):
    assert rivals(tmp_path, NEAR_MISSES[kind])[0] == []


def test_unranked_senses_are_blamed_and_not_the_verbs_that_choose_between_them(tmp_path):
    entries = CONFLICTS["features that a sentence leaves tied"][0] + NEAR_MISSES["disjoint conditions"]
    assert rivals(tmp_path, [*entries, "> [VP] pet the crane"])[0] == [(C, 2, 1), ("ambiguous-test", 5, 1)]


def test_a_rival_in_another_file_counts_but_not_in_another_dictionary(tmp_path):
    entries = ["[en:N otter:pos=n:sem=animal:*] [ja:N 川獺];"]
    assert rivals(tmp_path, entries)[0] == [(C, 1, 6)]
    assert rivals(tmp_path, entries, **{"bunkei.toml": 'dictionaries = ["b.pat", "a.pat"]'})[0] == []


def test_a_test_line_that_file_order_decides_is_reported_and_so_are_its_patterns(tmp_path):
    entries, text = CONFLICTS["overlapping conditions"]
    found, _ = rivals(tmp_path, [*entries, f"> [VP] {text}", "> [VP] use the hammer"])
    assert found == [(C, 2, 1), ("ambiguous-test", 3, 1)]


def test_a_verb_with_two_frames_is_not_taken_for_one_of_the_verbs_with_one(tmp_path):
    plain = [verb(f"{name}:pos=v:* [1:NP]", "見る") for name in ("abide", "admire", "adopt")]
    assert rivals(tmp_path, CONFLICTS["overlapping conditions"][0] + plain)[0] == [(C, 2, 1)]


def test_every_member_of_a_family_is_reported_though_only_a_few_are_tried_first(tmp_path):
    names = [f"zorp{letter}" for letter in "abcfhijklm"]
    entries = [
        entry
        for n, name in enumerate(names)
        for entry in (
            verb(f"{name}:pos=v:* [1:NP]", "見る"),
            verb(f"{name}:pos=v:* [1:NP:sem=tool]", "見る" if n < 3 else "使う"),
        )
    ]
    assert rivals(tmp_path, entries)[0] == [(C, 2 * n + 2, 2 * n + 1) for n in range(3, len(names))]


def test_the_few_patterns_of_one_word_are_compared_after_a_rich_grammars_budget(tmp_path, monkeypatch):
    monkeypatch.setattr("bunkei.lint.conflicts.pairing.is_rich", lambda _: True)
    monkeypatch.setattr("bunkei.lint.conflicts.pairing.STRANGERS_BUDGET", -1)
    entries = [verb("lend:pos=v:* hammer:pos=n to [1:N]", "貸す"), verb("lend:pos=v:* [1:N] to otter:pos=n", "預ける")]
    assert rivals(tmp_path, entries)[0] == [(C, 2, 1)]

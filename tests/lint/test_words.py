"""The rules that look at words."""

import random

import pytest

from bunkei.lint.words import plain_until, unusual_words
from bunkei.project.fixing import apply_fixes
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import PatternFile
from bunkei.syntax.spans import Position, Range
from helpers import check, write


def entry(source, target):
    return f"[en:S {source}] [ja:S {target}];\n"


@pytest.mark.parametrize(
    ("wrong", "code", "right", "safe"),
    [
        (("don't", "あ"), "unmatchable-word", ("do n't", "あ"), False),
        (("cannot", "あ"), "unmatchable-word", ("can not", "あ"), False),
        (("and/or:*", "あ"), "unmatchable-word", ('"and/or":*', "あ"), False),
        (("well,", "あ"), "unmatchable-word", ("well ,", "あ"), False),
        (("dog*", "犬"), "missing-colon", ("dog:*", "犬"), False),
        (("dog", "犬＊"), "missing-colon", ("dog", "犬:*"), False),
        (("dog pos=n", "犬"), "missing-colon", ("dog:pos=n", "犬"), False),
        (("dog", "犬\u3000pos＝n"), "missing-colon", ("dog", "犬:pos=n"), False),
        (("dog:pos=n ｜v", "犬"), "look-alike", ("dog:pos=n |v", "犬"), False),
        (("“New York”", "あ"), "look-alike", ('"New York"', "あ"), False),
        (("do\u200bg", "犬"), "look-alike", ("dog", "犬"), True),
        (("dog", "犬\u200b"), "look-alike", ("dog", "犬"), False),
        (("d\u043eg", "犬"), "look-alike", ("dog", "犬"), True),
        (("c\u043ep", "犬"), "look-alike", ("cop", "犬"), False),
        (("a", "サッカ一"), "look-alike", ("a", "サッカー"), False),
        (("a", "力メラ"), "look-alike", ("a", "カメラ"), False),
        (("a", "コ―ヒ―"), "look-alike", ("a", "コーヒー"), False),
        (("a", "能カ"), "look-alike", ("a", "能力"), False),
        (("a", "統ー"), "look-alike", ("a", "統一"), False),
    ],
)
def test_a_slip_is_reported_once_and_its_fix_mends_it(wrong, code, right, safe, tmp_path):
    root = write(tmp_path, entry(*wrong))
    (found,) = Workspace().project(root).check()
    assert (found.code, found.fixes[0].safe) == (code, safe)
    assert apply_fixes(Workspace(), [root], unsafe=not safe) == 1
    assert (root / "main.pat").read_text("utf-8") == entry(*right)
    assert Workspace().project(root).check() == []


def test_real_words_are_left_alone():
    sources = 'n\'t \'s ’s Mr. no. J. e.g. C++ .net R&D e-mail 3.5 1,000 café ... % “ α-helix μm "don\'t" "x*"'
    targets = "アジア一 チーム力 入力データ メンバー一覧 数カ月"
    targets += " ワイン一ダース ジャン＝ポール ロンドン―パリ x=1 ｜ 👩\u200d💻 ね〜"
    lines = [entry(word, "あ") for word in sources.split() if word != "’s"] + [entry("it ’s", "あ")]
    check("".join(lines + [entry(f"w{n}", word) for n, word in enumerate(targets.split())]))


def test_what_is_passed_over_has_no_unusual_word(tmp_path):
    pieces = [
        "dog",
        "犬",
        "カ",
        "コー",
        "一",
        " ",
        " ",
        ":*",
        "*",
        ":pos=n",
        "=",
        ":f={X}",
        "[1:S]",
        "'",
        '"',
        "-",
        "#x\n",
    ]
    rng, passed = random.Random(1), 0
    for _ in range(4000):
        text = entry(*("".join(rng.choices(pieces, k=rng.randint(1, 4))) for _ in range(2)))
        if plain_until(text, 0, len(text)) == len(text):
            passed += 1
            assert not [w for e in PatternFile(tmp_path, text, "en").entries() for w in unusual_words(e)], text
    assert passed > 50


def test_findings_follow_edits(tmp_path):
    lines = [entry(f"w{n}", "あ") for n in range(300)]
    root, workspace = write(tmp_path, "".join(lines)).resolve(), Workspace()
    workspace.project(root).check()
    new = [
        entry("don't", "あ"),
        "[en:S a] [ja:S あ] @name=first;\n",
        "[en:S b] [ja:S あ] @overrides=first;\n",
        "[en:Lost c] [ja:Lost あ];\n",
        "# bunkei: ignore[unmatchable-word, nothing]\n",
        "\n",
    ]
    rng = random.Random(2)
    for _ in range(40):
        n = rng.choice([0, 1, 63, 64, 65, 200])
        lines[n] = rng.choice(new)
        workspace.edit(root / "main.pat", Range(Position(n, 0), Position(n + 1, 0)), lines[n])
        (root / "main.pat").write_text("".join(lines), "utf-8")
        assert workspace.project(root).check() == Workspace().project(root).check()

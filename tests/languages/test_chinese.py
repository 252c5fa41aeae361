import pytest
from hypothesis import given
from hypothesis import strategies as st

from bunkei.languages import language

ZH = language("zh")


@pytest.mark.parametrize(
    "sentences",
    [
        ["下雨了。", "你带伞了吗？！", "没有"],
        ["她说：“别走。等我！”然后笑了。", "票价是3.5元。"],
        ["“你去吗？”", "“不去。”"],
        ["我看过《谁来了？》这本书.", "很好看。"],
        [],
    ],
)
def test_sentences(sentences):
    assert ZH.sentences(" " + "".join(sentences)) == sentences


@pytest.mark.parametrize(
    "words", ["我 喜欢 学习 中文 。", "票价 是 1,200.5 元 ？！", "他 在 café 学 C++ …… 好 —— 吗", "1 , 2 和 3"]
)
def test_tokens(words):
    assert [token.text for token in ZH.tokenise(words.replace(" ", ""))] == words.split()


def test_an_invisible_character_splits_no_word():
    assert ZH.tokenise("喜\u200b欢") == [("喜欢", 0, 3)]


@given(st.text("我们喜欢這個𠮷〇 a1.,。“”\n", max_size=20), st.sampled_from(["zh", "zh-TW"]))
def test_tokens_cover_the_text(text, code):
    tokens = language(code).tokenise(text)
    assert "".join(token.text for token in tokens) == "".join(text.split())
    assert all(text[start:end] == word and ZH.readings(word) for word, start, end in tokens)


@pytest.mark.parametrize(
    "pair", ["学校 n", "喜欢 v", "漂亮 adj", "很 adv", "我们 pron", "了 particle", "三 num", "。 punct"]
)
def test_parts_of_speech(pair):
    word, pos = pair.split()
    assert ZH.readings(word)[0].features.has("pos", pos)


def test_a_guess_is_not_knowledge():
    assert (ZH.knows("学校", "n"), ZH.knows("学校", "v"), ZH.knows("florp", "n")) == (True, False, False)


@pytest.mark.parametrize(("code", "quotes"), [("zh", "“”"), ("zh-Hans-HK", "“”"), ("zh_TW", "「」")])
def test_joining_and_punctuation(code, quotes):
    chinese = language(code)
    words = ["他", '"', "New", "York", '"', "", "3", "天", *map(chinese.punctuation, [",", "“", "”", "...", "?"])]
    assert chinese.join(words, True) == f"他{quotes[0]}New York{quotes[1]}3天，{quotes}……？"

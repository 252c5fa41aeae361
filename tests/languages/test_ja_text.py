import pytest

from bunkei.languages import language

JAPANESE = language("ja")


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["New", "", "York", "に", "3", "回"], "New Yorkに3回"),
        (["Mr.", "Éluard", "の", "Windows", "11", "。"], "Mr. ÉluardのWindows 11。"),
        ([], ""),
    ],
)
def test_join(words, expected):
    assert JAPANESE.join(words, sentence=True) == expected


def test_punctuation():
    assert [JAPANESE.punctuation(mark) for mark in (".", ",", "?!", "...", "。")] == ["。", "、", "？！", "…", "。"]


def test_sentences_keep_quotations_whole():
    text = "雨だ。彼は「寒い。帰ろう」と言った！ 本当？"
    assert JAPANESE.sentences(text) == ["雨だ。", "彼は「寒い。帰ろう」と言った！", "本当？"]
    assert JAPANESE.sentences(" \n") == []


def test_tokens_point_into_the_sentence():
    sentence = " 猫が\u3000水を\0 1.5リットル飲んだ。"
    tokens = JAPANESE.tokenise(sentence)
    assert [token.text for token in tokens] == ["猫", "が", "水", "を", "1.5", "リットル", "飲ん", "だ", "。"]
    assert all(sentence[token.start : token.end] == token.text for token in tokens)


@pytest.mark.parametrize(
    ("spelling", "lemma", "features"),
    [
        ("飲ん", "飲む", "pos=v"),
        ("飲む", "飲む", "pos=v:tense=present"),
        ("だ", "だ", "pos=aux:tense=past"),
        ("静か", "静か", "pos=adj"),
        ("を", "を", "pos=particle"),
        ("1.5", "1.5", "pos=num"),
        ("Zork", "zork", "pos=n"),
    ],
)
def test_readings(spelling, lemma, features):
    assert (lemma, features) in [(reading.lemma, str(reading.features)) for reading in JAPANESE.readings(spelling)]


def test_a_guess_is_not_knowledge():
    assert JAPANESE.knows("飲む", "v")
    assert not JAPANESE.knows("飲む", "adj")
    assert not JAPANESE.knows("zork", "n")

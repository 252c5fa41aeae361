import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bunkei.languages import language

EN = language("en")


def words(text):
    return [token.text for token in EN.tokenise(text)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I don't, can't, won't and cannot.", "I do n't , can n't , will n't and can not ."),
        ("WON'T Can't shan't", "WILL N'T Can n't shall n't"),
        ("I ain't sure he ain't", "I am n't sure he is n't"),
        ("Let's say I'm sure he'd've gone", "Let 's say I 'm sure he 'd 've gone"),
        ("Mia's and the boys' bikes", "Mia 's and the boys ' bikes"),
        ("$1,000, 3.14% or -5 at 10:30 on the 3rd.", "$ 1,000 , 3.14 % or -5 at 10:30 on the 3rd ."),
        ("1,2 and .5", "1 , 2 and .5"),
        ("C#, C++, .NET and AT&T.", "C# , C++ , .NET and AT&T ."),
        ("See https://example.com/a?b=1, or a.b@example.org.", "See https://example.com/a?b=1 , or a.b@example.org ."),
        ("a well-known 10-year-old--at six o'clock", "a well-known 10-year-old -- at six o'clock"),
        ("What?! Well... no", "What ?! Well ... no"),
        ("Dr. J. K. Abe, Ph.D., left the U.S.?", "Dr. J. K. Abe , Ph.D. , left the U.S. ?"),
        ("We left at 5p.m.", "We left at 5 p.m. ."),
        ("No. 5 said no.", "No. 5 said no ."),
        ("So am I.", "So am I ."),
        ("5 p.m.", "5 p.m."),
    ],
)
def test_tokens(text, expected):
    assert words(text) == expected.split()


@pytest.mark.parametrize("word", ["Mr.", "p.m.", "e.g.", "n't", "'s", "'ll", "C#", "...", "O'Brien"])
def test_a_token_alone_stays_one_token(word):
    assert words(word) == [word]


def test_the_added_full_stop_has_no_width():
    assert EN.tokenise("Go at 5 p.m. ")[-1] == (".", 12, 12)


def test_unclean_text_gives_clean_tokens_and_original_spans():
    text = unicodedata.normalize("NFD", "“Ｚoé\u00a0can’t\u3000g\u00ado…”")
    assert words(text) == words('"Zoé can\'t go..."')
    assert [text[start:end] for _, start, end in EN.tokenise(text)][1:5] == ["Ｚoe\u0301", "ca", "n’t", "g\u00ado"]


@pytest.mark.parametrize(
    "expected",
    [
        ["Mr. Abe met J. K. Ito in the U.S. last May.", "It cost 3.50."],
        ["i came.", "he left!", "why?"],
        ["We left at 5 p.m.", "Mia stayed."],
        ["At 5 p.m. I left."],
        ["Bring fruit, e.g. Fuji apples."],
        ['"Why?" he asked.', '"Why not?" Mia asked.', 'She said, "Go. Now."', "He went."],
        ["Well... maybe.", "I wonder...", "Nobody knows."],
        ["So am I.", "Ken has plan B.", "It works."],
        ["1. Open the\nlid."],
    ],
)
def test_sentences(expected):
    assert EN.sentences(" ".join(expected)) == expected


def test_blank_lines_part_sentences():
    assert EN.sentences(" A title\r\n\r\nSome text \n") == ["A title", "Some text"]
    assert EN.sentences(" \n ") == []


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.text() | st.lists(st.sampled_from([*"aI.'\" -1,?@(…é", "n't", "ed", "ing", "s", "Mr"])).map("".join))
def test_any_text_has_ordered_tokens_with_readings(text):
    tokens = EN.tokenise(text)
    assert [token.start for token in tokens] == sorted(token.start for token in tokens)
    assert all(token.text and token.start <= token.end <= len(text) and EN.readings(token.text) for token in tokens)
    assert all(sentence and sentence in text for sentence in EN.sentences(text))

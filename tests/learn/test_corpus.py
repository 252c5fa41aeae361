import unicodedata

import pytest

from bunkei.errors import InputError
from bunkei.languages import language
from bunkei.learn.corpus import MOST_WORDS, read_corpus
from helpers import write
from little_corpus import sentences, tsv

PAIRS = [*sentences()[:5], ("The cat swims.", "猫が泳ぐ。")]
SWAPPED = [pair[::-1] for pair in PAIRS]
DECOMPOSED = [(one, unicodedata.normalize("NFD", other)) for one, other in PAIRS]


def halves(pairs):
    return {name: "".join(f"{pair[n]}\n" for pair in pairs) for n, name in enumerate(("c.en", "c.ja"))}


def tmx(pairs):
    unit = '<tu><tuv xml:lang="ja-JP"><seg>{1}</seg></tuv><tuv xml:lang="en-US"><seg>{0}</seg></tuv></tu>\n'
    return f'<tmx version="1.4"><header srclang="en"/><body>\n{"".join(unit.format(*p) for p in pairs)}</body></tmx>'


@pytest.fixture
def read(tmp_path):
    def read(files, source="en", target="ja", **options):
        files = files if isinstance(files, dict) else {"c.tsv": files}
        write(tmp_path, {name: data.encode() if isinstance(data, str) else data for name, data in files.items()})
        return read_corpus([tmp_path / name for name in files], language(source), language(target), **options)

    return read


def texts(corpus):
    return [(pair.source_text, pair.target_text) for pair in corpus.pairs]


FORMS = {
    "tsv": tsv(PAIRS),
    "windows": tsv(PAIRS).replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": tsv(PAIRS).encode("utf-16"),
    "shift-jis": tsv(PAIRS).encode("cp932"),
    "credits": tsv(PAIRS).replace("\n", "\tCC-BY\n"),
    "quoted": tsv((f'"{one}"', f'"{other}"') for one, other in PAIRS),
    "header": "English\tJapanese\n" + tsv(PAIRS),
    "reversed header": "ja\ten\n" + tsv(SWAPPED),
    "reversed": tsv(SWAPPED),
    "an id before each sentence": tsv((f"{n}\t{one}", f"{n + 70}\t{other}") for n, (one, other) in enumerate(PAIRS)),
    "an id before each pair": "id\ten\tja\n" + tsv((f"{n}\t{one}", other) for n, (one, other) in enumerate(PAIRS)),
    "two files": halves(PAIRS),
    "two files reversed": halves(SWAPPED),
    "tmx": {"c.tmx": tmx(PAIRS)},
    "tmx by another name": {"c.xml": tmx(PAIRS)},
    "decomposed tsv": tsv(DECOMPOSED),
    "decomposed files": halves(DECOMPOSED),
    "decomposed tmx": {"c.tmx": tmx(DECOMPOSED)},
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_pairs(read, form):
    corpus = read(FORMS[form])
    assert (texts(corpus), corpus.skipped) == (PAIRS, {})
    assert corpus.pairs[-1][3:] == (("the", "cat", "swims", "."), ("猫", "が", "泳ぐ", "。"))


def test_guessed_columns_are_noted(read):
    assert read(FORMS["tsv"]).notes == []
    assert "first column is ja" in read(FORMS["reversed"]).notes[0]
    assert "columns 2 and 4" in read(FORMS["an id before each sentence"]).notes[0]


def test_columns_in_one_script_are_reversed_on_request(read):
    assert texts(read("uno\tone\n", "en", "es", reverse=True)) == [("one", "uno")]


def test_a_legacy_encoding_can_be_named(read):
    assert texts(read("The bird.\tEl pájaro.".encode("cp1252"), "en", "es", encoding="cp1252")) == [
        ("The bird.", "El pájaro.")
    ]


def test_skipped_lines_are_listed_by_cause(read):
    lines = ["", "No tab.", "Alone.\t", "THE CAT  swims.\t猫が泳ぐ。", "cat " * (MOST_WORDS + 1) + "\t猫"]
    lines += ["a" * 3000 + "\t猫", "cat " * 40 + "\t猫", "A\0cat.\t猫。"]
    corpus = read((tsv(PAIRS) + "\n".join(lines)).encode() + b"\n\xff\tb\n")
    assert texts(corpus) == PAIRS
    assert {cause: sorted(lines) for cause, lines in corpus.skipped.items()} == {
        "empty": [7, 9],
        "misaligned": [8, 13],
        "duplicate": [10],
        "overlong": [11, 12],
        "unreadable": [14, 15],
    }


def test_two_files_need_as_many_lines(read):
    assert texts(read({"c.en": "Cats.\n\n\n", "c.ja": "猫。"})) == [("Cats.", "猫。")]
    with pytest.raises(InputError, match="2 and 1 lines"):
        read({"c.en": "Cats.\nDogs.\n", "c.ja": "猫。\n"})


def test_a_tmx_file_needs_both_languages(read):
    with pytest.raises(InputError, match=r"c\.tmx.*\bes\b"):
        read(FORMS["tmx"], "en", "es")


def test_a_first_word_is_spelt_as_inside_sentences(read):
    targets = ["The cat sees Tom.", "Tom sees the cat.", "I see.", "NASA sees."]
    corpus = read(tsv(("猫が見る。", target) for target in targets), "ja", "en")
    assert [pair.target[0] for pair in corpus.pairs] == ["the", "Tom", "I", "NASA"]


@pytest.mark.parametrize(
    ("target", "text", "first"), [("ja", "Pythonを使う。", "Python"), ("tr", "İyi bir dil.", "İyi")]
)
def test_a_capital_that_would_not_come_back_is_kept(read, target, text, first):
    assert read(f"Use Python.\t{text}\n", "en", target).pairs[0].target[0] == first


@pytest.mark.parametrize(
    ("row", "pair"),
    [
        ('"The cat\tswims."\t猫が泳ぐ。', ("The cat swims.", "猫が泳ぐ。")),
        ('"The cat\r\n\r\nswims."\t猫が泳ぐ。', ("The cat swims.", "猫が泳ぐ。")),
        ('The cat swims.\t"猫が\n泳ぐ。"\tCC-BY', ("The cat swims.", "猫が 泳ぐ。")),
        ('"The\n""cat""\tswims."\t"猫が\n泳ぐ。"', ('The "cat" swims.', "猫が 泳ぐ。")),
    ],
)
def test_a_quoted_cell_may_hold_tabs_and_line_breaks(read, row, pair):
    corpus = read(f"{row}\n{tsv(PAIRS[:1])}")
    assert (texts(corpus), corpus.skipped) == ([pair, PAIRS[0]], {})
    assert [each.line for each in corpus.pairs] == [1, row.count("\n") + 2]


@pytest.mark.parametrize(
    "pairs",
    [
        [('"Stop.', "«Alto."), ('Now."', "Ya.»")],
        [('"Stop.', '"Alto.'), ('Now."', 'Ya."')],
        [('"Stop.', 'Alto."')],
        [("Stop.", '"Alto.'), ("Now.", "Ya.")],
    ],
)
def test_quotes_of_the_sentences_join_no_rows(read, pairs):
    assert texts(read(tsv(pairs), "en", "es")) == pairs

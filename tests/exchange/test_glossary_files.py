import io
import unicodedata
import zipfile

import openpyxl
import pytest

from bunkei.errors import InputError, LimitError
from bunkei.exchange.readers import read

PAIRS = [("fuse box", "ヒューズ箱"), ("valve", "弁"), ("gasket", "ガスケット")]


def lines(form, above="", below=""):
    return above + "".join(form.format(en=en, ja=ja, n=n) + "\n" for n, (en, ja) in enumerate(PAIRS, 1)) + below


def pairs(contents):
    return [(term.source, term.target) for term in contents.terms]


@pytest.fixture
def load(tmp_path):
    def load(content, name="terms.txt", pair=("en", "ja"), **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return read(tmp_path / name, *pair, **options)

    return load


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "separator", ["\t", ",", ", ", ";", "|", " = ", "：", ": ", " → ", "　", "   ", " ", "，", " - "]
)
@pytest.mark.parametrize("header", [False, True])
def test_any_separator(load, separator, header):
    assert pairs(load(lines(f"{{en}}{separator}{{ja}}", f"English{separator}日本語\n" * header))) == PAIRS


@pytest.mark.parametrize(
    "text",
    [
        lines("{ja},{en}"),
        lines("{ja},{en}", "和文,英文\n"),
        lines("{ja},{en}", "原文,訳文\n"),
        lines("{ja},{en}", "ja_JP,EN-US\n"),
        lines("{en},{ja}", "Source (en),Target (ja)\n"),
        lines("{en},{ja}", "Part,Japanese term\n"),
        lines("{en},{ja}", "Ours,Theirs\n"),
        lines("{en},{ja}", "部品名,呼び方\n"),
        lines("{n},{en},{ja}"),
        lines("T00{n},{en},{ja}"),
        lines("{n},x,{ja},{en}", "No.,French,日本語訳,English (US)\n"),
        lines("{en},説明です,{ja}", "English,Japanese comment,Japanese\n"),
        lines(",{en},{ja},\n,,,", ",Pump parts,,\n,Issued,2031-04-01,\n\n,English,Japanese,\n", ",Total,3,\n"),
        lines("{en}\t{ja}", "Pumps, valves, and so on\n\n", "合計\t3件\n"),
        lines("{en}\t{ja}", "# Glossary -*- coding: utf-8 -*-\n"),
        lines("{en};{ja}", "sep=;\n"),
        lines("| {en} | {ja} |", "| en | ja |\n|---|---|\n"),
        lines('"{en}" , "{ja}"'),
        lines("{en},{ja}", "en,ja\n", "en,ja\n"),
        lines("\u00a0{en}\u200b,{ja}\u3000").replace("\n", "\r"),
        unicodedata.normalize("NFD", lines("{en},{ja}")).rstrip(),
    ],
)
def test_layouts(load, text):
    assert pairs(load(text)) == PAIRS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932", "euc_jp"])
def test_encodings(load, encoding):
    assert pairs(load(lines("{en}\t{ja}\r").encode(encoding))) == PAIRS


@pytest.mark.parametrize(
    "term",
    [
        ("English", "英語"),
        ("source", "ソース"),
        ("total", "合計"),
        ("USB", "USB"),
        ("term", "期間"),
        ("word", "言葉"),
        ("translation", "翻訳"),
        ("entry", "エントリー"),
        ("French", "フランス語"),
        ("original", "原文"),
        ("#include", "取り込み"),
    ],
)
@pytest.mark.parametrize("first", [True, False])
def test_a_term_is_not_taken_for_a_heading(load, term, first):
    row = "\t".join(term) + "\n"
    found = pairs(load(lines("{en}\t{ja}", row * first, row * (not first))))
    assert found == ([term, *PAIRS] if first else [*PAIRS, term])


def test_a_header_is_not_looked_for_below_terms(load):
    assert pairs(load(lines("{en}\t{ja}", below="word\t訳語\n"))) == [*PAIRS, ("word", "訳語")]


def test_parts_of_speech_notes_and_status(load):
    contents = load('品詞,英語,日本語,備考,Status\n動詞,bleed,抜く,"of air,\nnot oil",\nn.,tap,タップ,,forbidden\n')
    assert contents.terms == [("bleed", "抜く", "v", "of air, not oil", 2)]
    assert contents.skipped == [("its status says not to use it", "n. | tap | タップ | forbidden", 4)]
    assert load("bleed\tverb\t抜く\tof air\n").terms == [("bleed", "抜く", "v", "of air", 1)]


def test_a_bad_row_costs_only_itself(load):
    contents = load(lines("{en},{ja}", 'en,ja\n"pipe,管\nnut,\n,ねじ\nbolt,#N/A\n', '"a, b",甲\n'))
    assert pairs(contents) == [*PAIRS, ("a, b", "甲")]
    assert [(each.line, each.cause) for each in contents.skipped] == [
        (2, "a quote in it is never closed"),
        (3, "it has no ja term"),
        (4, "it has no en term"),
        (5, "it holds a spreadsheet's error value"),
    ]


def test_named_columns(load):
    assert pairs(load("1,vanne,valve\n", pair=("en", "fr"), columns="skip,fr,source")) == [("valve", "vanne")]
    with pytest.raises(InputError, match="--columns names each column in order"):
        load("valve,弁\n", columns="1,2")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("English,French\nvalve,vanne\n", "it has en and fr, but no ja"),
        ("You may copy this file as often as you like, but you may not sell it.", "it is no glossary"),
        ("valve\ngasket\n", "it is no glossary"),
        ("en,ja\n", "a header with no rows"),
        (" \n", "it is empty"),
        ('{"valve": "弁"}', "it is JSON"),
        (b"%PDF-1.7", "it is a PDF"),
        (b"PK\x03\x04 cut short", "damaged workbook"),
        ("pump,pompe à eau\n".encode("cp1252"), "--encoding cp1252"),
    ],
)
def test_refusals(load, content, cause):
    with pytest.raises(InputError, match=f"terms.txt: .*{cause}"):
        load(content)


def test_a_workbook_is_known_by_its_content(load):
    rows = [["Parts"], [], [None, "日本語", "英語"], *([None, ja, en] for en, ja in PAIRS), [None, "百", 100]]
    contents = load(workbook(log=[["Draft", "初版"]], parts=rows, more=[["en", "ja"], ["nut", "ナット"]]), "terms.csv")
    assert pairs(contents) == [*PAIRS, ("100", "百"), ("nut", "ナット")]
    assert contents.terms[0].line == 4
    assert "sheet 'log': left out" in contents.notes[0]


def test_a_far_cell_is_refused_before_the_grid_is_made(load):
    with pytest.raises(LimitError, match="far cells"):
        load(workbook(parts=[*[[]] * 5000, {"XFD": "x"}]))


def test_another_archive_is_no_workbook(load):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("terms.csv", "valve,弁")
    with pytest.raises(InputError, match="zip archive, but no xlsx"):
        load(file.getvalue())


@pytest.mark.parametrize(
    "text",
    [
        lines("as in drawing {n} of the manual,{en},{ja}"),
        lines("{en},as in drawing {n} of the manual,{ja}"),
        lines("2031-04-0{n},approved,{en},{ja}"),
        lines("{en},よみ,{ja}"),
        lines("{en},阀门,{ja}"),
        lines("{en},{ja}", "Terminology,v2\nClient:,Acme\n\n"),
        lines("{en},{ja}", "English_United_States,Japanese_Japan\n"),
        lines("{en},昔,{ja}", "英語,日本語（旧）,日本語（新）\n"),
        lines("{en},昔,{ja}", "English,Forbidden Japanese,Approved Japanese\n"),
        lines("{en},noun,deprecated,{ja},preferred", "Term [en],POS [en],Status [en],Term [ja],Status [ja]\n"),
        lines("{en},deprecated,{ja},preferred", "English,Status,Japanese,Status\n", "tap,,栓,deprecated\n"),
        lines("{en},no,{ja}", "term,forbidden,ja\n", "tap,yes,栓\n"),
        lines("{en},{ja}", "en,ja\n", "tap,-\nnut,TBD\npin,同上\nnuts, bolts,締結具\n"),
        lines('="{en}",{ja}'),
        lines("{n}. {en} - {ja}"),
        lines("- {en}: {ja}"),
        lines("・{ja}（{en}）"),
        "fuse box\tヒューズ箱\nvalve\t\t\t弁\ngasket\t\tガスケット\n",
        "英語,日本語,英語,日本語\nfuse box,ヒューズ箱,valve,弁\ngasket,ガスケット,,\n",
    ],
)
def test_what_stands_beside_the_terms_makes_no_pair(load, text):
    assert pairs(load(text)) == PAIRS


@pytest.mark.parametrize("form", ["Plumbing,{en},{ja}", "{en},配管,{ja}"])
def test_a_repeated_subject_is_no_term(load, form):
    assert pairs(load(lines(form, below=form.format(en="nut", ja="ナット")))) == [*PAIRS, ("nut", "ナット")]


def test_a_comment_before_two_languages_in_one_script(load):
    text = "only in the old manual,valve,vanne\nask the client first,key,clé\n"
    assert pairs(load(text, "terms.csv", ("en", "fr"))) == [("valve", "vanne"), ("key", "clé")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ATM,現金自動預け払い機,銀行\nUPS,無停電電源供給装置,電気\n", ["現金自動預け払い機", "無停電電源供給装置"]),
        ("valve,弁,配管\ntap,,要確認\npipe,管,鋼製\n", ["弁", "管"]),
        ("valve\t弁\ntap\t\t要確認\npipe\t管\n", ["弁", "管"]),
        ("bank,土手,river\nbank,銀行,money\nbank,列,row\nbank,傾き,tilt\n", ["土手", "銀行", "列", "傾き"]),
    ],
)
def test_a_comment_after_the_terms_stays_one(load, text, expected):
    found = pairs(load(text))
    assert [target for _, target in found] == expected
    assert found[0][0] == text.replace("\t", ",").split(",")[0]


def test_parts_of_speech_under_any_heading(load):
    contents = load("English,Japanese,Type\nrun,走る,v.i.\nkick,蹴る,他動詞\nnut,ナット,Noun\n")
    assert [term.pos for term in contents.terms] == ["vi", "vt", "n"]
    assert load("en,ja,POS\nnut,ナット,noun (countable)\n").terms[0].pos == "n"


@pytest.mark.parametrize(
    ("word", "code", "encoding"),
    [("分", "ja", "euc_jp"), ("水", "zh", "gbk"), ("电脑", "zh", "gbk"), ("fenyő", "hu", "cp1250")],
)
def test_the_languages_suggest_an_encoding(load, word, code, encoding):
    data = f"thing\t{word}\n".encode(encoding)
    with pytest.raises(InputError, match=f"--encoding {encoding}$"):
        load(data, pair=("en", code))
    assert pairs(load(data, pair=("en", code), encoding=encoding)) == [("thing", word)]

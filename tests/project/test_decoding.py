import pytest

from bunkei.project.decoding import Undecodable, decode


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp932", "euc_jp"])
def test_text_is_read_and_written_back_unchanged(encoding):
    text = "[en:VP see] [ja:VP 見る:pos=v];\r\n"
    decoded = decode(text.encode(encoding))
    assert decoded.text == text
    assert decoded.encode(text) == text.encode(encoding)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("an éclair", "cp1252"), ("two cafés", "cp1252"), ("a café", "gbk"), ("[zh:N 汽车]", "gbk"), ("학교", "euc_kr")],
)
def test_other_code_pages_are_not_taken_for_japanese(text, encoding):
    with pytest.raises(Undecodable, match="not UTF-8"):
        decode(text.encode(encoding))
    assert decode(text.encode(encoding), encoding).text == text


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp"])
@pytest.mark.parametrize("terms", ["遮断器", "自動車\n辞書", "憂鬱", "犬\n猫\n学校", "ｺﾝﾋﾟｭｰﾀ", "を"])
def test_a_few_japanese_terms_are_enough(terms, encoding):
    text = "".join(f"term\t{term}\n" for term in terms.split())
    assert decode(text.encode(encoding))[:2] == (text, encoding)


def test_the_circled_numbers_of_windows_in_euc_jp():
    assert decode("①電源を入れる".encode("euc_jis_2004")).text == "①電源を入れる"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("car\t汽车\nbreaker\t断路器\n", "gbk"),
        ("断路器\tブレーカー\n计算机\tコンピューター\n", "gbk"),
        ("Chinese\t中文\nJapan\t日本\n", "big5"),
        ("school\t학교 ㅋㅋ\ncar\t자동차\n", "euc_kr"),
        ("dog\t犬\n", "euc_jp"),
    ],
)
def test_real_ambiguity_is_stated_with_the_choices_and_the_setting(text, encoding):
    with pytest.raises(Undecodable, match=rf"ambiguous.*\({encoding}\).*in bunkei\.toml, as in encoding ="):
        decode(text.encode(encoding))
    with pytest.raises(Undecodable, match=r"ambiguous.*as in --encoding "):
        decode(text.encode(encoding), flag=True)
    assert decode(text.encode(encoding), encoding, flag=True).text == text


@pytest.mark.parametrize("text", ["I’m here", "l’éditeur", "don’t", "ÀÉ"])
def test_western_marks_do_not_become_kanji(text):
    with pytest.raises(Undecodable, match="not UTF-8"):
        decode(text.encode("cp1252"))


XML = '<?xml version="1.0" encoding="{}"?>\n<a>{}</a>\n'
PO = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset={}\\n"\n\nmsgid "a"\nmsgstr "{}"\n'


@pytest.mark.parametrize("form", [XML, PO])
@pytest.mark.parametrize(
    ("declared", "actual", "word"),
    [
        ("windows-1254", "cp1254", "ışık"),
        ("GB2312", "gbk", "汽车"),
        ("Shift_JIS", "cp932", "①"),
        ("ISO-8859-1", "cp1252", "“é”"),
        ("ISO-2022-JP", "iso2022_jp", "犬"),
        ("Shift_JIS", "utf-8", "犬"),
        ("Shift_JIS", "utf-16", "犬"),
        ("UTF-16", "utf-8", "犬"),
        ("UTF-8", "cp932", "辞書"),
        ("CHARSET", "utf-8", "犬"),
        ("rot13", "utf-8", "dog"),
    ],
)
def test_a_declared_encoding_holds_unless_the_bytes_deny_it(form, declared, actual, word):
    text = form.format(declared, word)
    assert decode(text.encode(actual)).text == text


def test_the_flag_overrules_a_declaration_and_the_manifest_does_not():
    data = XML.format("windows-1251", "я").encode("cp1251")
    assert "<a>я<" in decode(data, "cp1252").text
    assert "<a>ÿ<" in decode(data, "cp1252", flag=True).text
    with pytest.raises(Undecodable, match="unknown encoding 'klingon'"):
        decode(data, "klingon", flag=True)


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_unmarked_utf16_with_hardly_any_ascii(encoding):
    text = "一番近い駅までの道を教えていただけませんか。\n" * 3
    assert decode(text.encode(encoding)).text == text


def test_a_stray_byte_is_placed_whatever_the_line_ends():
    with pytest.raises(Undecodable, match=r"UTF-8 in part.*line 3"):
        decode("いぬとねこ\rさるとくま\r\n".encode() + b"\xff")

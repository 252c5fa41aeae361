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

"""Decoding of any bytes, and CSV and TSV sheets."""

from contextlib import suppress
from pathlib import Path

from bunkei.project.decoding import Undecodable, decode
from bunkei.project.templating import definitions_in
from bunkei.syntax.documents import PatternFile
from bunkei.syntax.expanded import Expanded
from bunkei.syntax.sheets import Sheet
from bunkei.syntax.spans import with_line_feeds
from fuzz.properties import problems_lie_within

_SHEET = 'en,ja,sem,w\r\notter,かわうそ,a|b,1\r\n# note\r\n"a, ""b""","二\n行",,-.5\r\n'
SEEDS = [_SHEET.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp932", "euc_jp")]
SEEDS += [b"sep=;\nEN;ja\nx;y\n", b'en\tja\n"\t]; [\n']
WORDS = [*',;\t"#\r\n[]:*_|$@\\ \u3000\u3099\ufeff\u2028；', "sep=", "en", "ja", "sem", '""', "1e9", "@name=x"]
_TEMPLATE = """template t(en, ja, sem, w=0)
  [en:N:sem=$sem $en] [ja:N $ja "<$ja>"] @weight=$w;
end
"""
_DEFINITIONS = list(definitions_in([PatternFile(Path("main.pat"), _TEMPLATE, "en")], str.split).values())


def holds(data: bytes) -> None:
    with suppress(Undecodable):
        decode(data, "cp932")
    try:
        decoded = decode(data)
    except Undecodable as error:
        assert str(error)
        return
    # Text that is written back reads the same.
    assert decoded.encode(decoded.text)[len(decoded.mark) :].decode(decoded.encoding) == decoded.text
    text = with_line_feeds(decoded.text)
    for name in ("words.csv", "words.tsv"):
        sheet = Sheet(Path(name), text, _DEFINITIONS, {})
        assert "".join(block.text for block in sheet.blocks) == text
        problems_lie_within(sheet.problems, text)
        for entry in sheet.entries():
            _is_only_words(entry)
        edited = Sheet(Path(name), text[: len(text) // 2], _DEFINITIONS, {})
        edited.replace(text)
        assert [(e.text, e.range) for e in edited.entries()] == [(e.text, e.range) for e in sheet.entries()]


def _is_only_words(entry: object) -> None:
    """No cell can break its entry, or add a side, a child, a feature or an attribute to it."""
    assert isinstance(entry, Expanded)
    tree = entry.shape.tree
    assert tree is not None, entry.text
    assert (len(tree.sides), len(tree.attributes)) == (2, 1), entry.text
    assert not any(side.children or any(word.features for word in side.words) for side in tree.sides), entry.text
    for word in tree.source.words:
        start, end = entry.range_of(word.start, word.end)
        assert entry.range.start <= start <= end <= entry.range.end

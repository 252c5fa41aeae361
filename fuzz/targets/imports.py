"""What `bunkei import` reads: glossaries, term bases, memories and lexicons."""

import io
import zipfile
from contextlib import suppress
from functools import cache

from openpyxl import Workbook

from bunkei.errors import InputError
from bunkei.exchange import lexicons, readers
from bunkei.project.tmx import read_tmx, with_units
from fuzz.properties import scratch_folder, text_of

SEEDS = [
    text.encode()
    for text in (
        'Terms\n\nEnglish;Japanese;POS\notter;カワウソ;noun\n"a; ""b""";泳ぐ;verb\n',
        "# note\notter\tカワウソ\tan animal\nweir\t堰\n",
        '<tmx version="1.4"><header srclang="en"/><body><tu><tuv xml:lang="en"><seg>Hi <ph>x</ph></seg></tuv>'
        '<tuv xml:lang="ja"><seg>やあ</seg></tuv></tu></body></tmx>',
        '<martif><text><body><termEntry><langSet xml:lang="en"><tig><term>weir</term><termNote type="partOfSpeech">'
        'noun</termNote></tig></langSet><langSet xml:lang="ja"><tig><term>堰</term></tig></langSet></termEntry>'
        "</body></text></martif>",
        '<xliff version="1.2"><file source-language="en" target-language="ja"><body><trans-unit id="1">'
        '<source>Hi</source><target state="final">やあ</target></trans-unit></body></file></xliff>',
        '<xliff version="2.0" srcLang="en" trgLang="ja"><file><unit><segment><source>Hi</source><target>やあ</target>'
        "</segment></unit></file></xliff>",
        'msgid ""\nmsgstr "Language: ja\\n"\n\n#, fuzzy\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "あ"\n\n'
        'msgctxt "c"\nmsgid "Hi"\nmsgstr "やあ"\n',
        "堰 [せき] /(n) (1) weir/(2) (uk) dam/(P)/\n泳ぐ;游ぐ(oK) [およぐ] /(v5g,vi) to swim/\n",
        "水獺 水獭 [shui3 ta3] /otter; (old) beaver/CL:隻/\n",
        '<!DOCTYPE JMdict [<!ENTITY n "noun">]><JMdict><entry><k_ele><keb>堰</keb></k_ele><r_ele><reb>せき</reb>'
        "</r_ele><sense><pos>&n;</pos><gloss>weir</gloss></sense></entry></JMdict>",
        '<row r="1"><c r="A1" t="inlineStr"><is><t>weir</t></is></c><c r="B1" t="str"><v>堰</v></c>'
        '<c r="C1"><v>1.5</v></c></row>',
    )
]
WORDS = [*'<>&"/;,\t\r\n()[]\\#\ufeff\u3099', "&amp;", "&x;", "&#10;", "<![CDATA[", "]]>", "<!--", "-->", "sep="]
WORDS += ["en-US", "ja_JP", "msgid ", "msgstr ", "#~ ", "<ph/>", "<tu/>", "<seg/>", "(v1) ", "(adj-i) ", "する", "to "]


def holds(data: bytes) -> None:
    """A file gives pairs or is refused with a cause; nothing else is ever raised."""
    path = scratch_folder() / "terms.txt"
    path.write_bytes(_workbook(data) if data.startswith(b"<row") else data)
    with suppress(InputError):
        if format := lexicons.format_of(path):
            own = "zh" if format == "cedict" else "ja"
            for source, target in (("en", own), (own, "en")):
                list(lexicons.read(path, format, source, target, None))
            return
        contents = readers.read(path, "en", "ja")
        assert all(term.source.strip() and term.target.strip() for term in contents.terms), contents
        assert all(each.source.strip() and each.target.strip() for each in contents.segments), contents
        assert all(skipped.cause for skipped in contents.skipped), contents
        if contents.format == "tmx":
            _keeps_its_units(text_of(data))


def _keeps_its_units(text: str) -> None:
    added = ("<a> & b", "]]>")
    grown = with_units(text, [added], "en", "ja", replace=False)
    before, after = ([(unit.source, unit.target) for unit in read_tmx(t, "en", "ja").units] for t in (text, grown))
    assert sorted(after) == sorted([*before, added])


@cache
def _empty_workbook() -> dict[str, bytes]:
    Workbook().save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _workbook(rows: bytes) -> bytes:
    """Random bytes would never get past a zip file's checksums."""
    space = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    sheet = b'<worksheet xmlns="%b"><sheetData>%b</sheetData></worksheet>' % (space, rows)
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        for name, content in (_empty_workbook() | {"xl/worksheets/sheet1.xml": sheet}).items():
            archive.writestr(name, content)
    return saved.getvalue()

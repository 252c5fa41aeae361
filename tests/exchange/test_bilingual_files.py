import pytest

from bunkei.errors import InputError
from bunkei.exchange.readers import read
from bunkei.project.language_codes import closest
from bunkei.project.tmx import read_tmx, with_units


@pytest.fixture
def load(tmp_path):
    def load(content, source="en", target="ja"):
        (tmp_path / "file").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read(tmp_path / "file", source, target)

    return load


def pairs(contents):
    return [record[:2] for record in contents.terms or contents.segments]


def causes(contents):
    return [each.cause for each in contents.skipped]


def tmx(*units, prolog=""):
    variants = ("".join(f'<tuv xml:lang="{code}"><seg>{text}</seg></tuv>' for code, text in u.items()) for u in units)
    return (
        prolog + '<tmx version="1.4"><header/><body>' + "".join(f"\n<tu>{v}</tu>" for v in variants) + "</body></tmx>"
    )


def xliff(units, languages='source-language="en-US" target-language="ja-JP"'):
    return (
        f'<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" xmlns:sdl="s"><file {languages}>{units}</file></xliff>'
    )


def po(body, header="Language: ja"):
    return 'msgid ""\nmsgstr ""\n' + "".join(f'"{line}\\n"\n' for line in header.split("\n")) + f"\n{body}"


@pytest.mark.parametrize(
    ("codes", "wanted", "chosen"),
    [
        ("EN-GB EN-US", "en", ["EN-US"]),
        ("en-GB", "en", ["en-GB"]),
        ("fr-CA fr", "fr-FR", ["fr"]),
        ("ja_JP", "ja", ["ja_JP"]),
        ("jpn", "ja", ["jpn"]),
        ("jv", "ja", []),
        ("zh-TW zh-CN", "zh-Hans", ["zh-CN"]),
        ("zh-TW zh-Hans", "zh", ["zh-Hans"]),
        ("zh-TW", "zh-Hans", []),
        ("ja-Latn", "ja", []),
    ],
)
def test_language_codes(codes, wanted, chosen):
    assert closest([(code, code) for code in codes.split()], wanted, "de") == chosen


def test_tmx_gives_plain_text_in_either_direction(load):
    marked = 'Shut <bpt i="1">&lt;b></bpt>the<ept i="1">&lt;/b></ept> <ph>{<sub>x</sub>}</ph> <hi>lid</hi>.'
    text = tmx({"ja_JP": "蓋を閉める。", "EN-US": marked}, {"en": "Wait.", "fr": "Attendez."})
    assert load(text).segments == [("Shut the lid.", "蓋を閉める。", 2)]
    assert load(text).skipped == [("it has no ja text", "Wait.", 3)]
    assert pairs(load(text, "ja", "en")) == [("蓋を閉める。", "Shut the lid.")]


@pytest.mark.parametrize("code", ["<ph>\\n</ph>", "<ph>&lt;br/></ph>", '<ph type="lb"/>', "<ut>\t</ut>"])
def test_a_coded_line_break_parts_words(load, code):
    assert pairs(load(tmx({"en": f"Go{code}on.", "ja": "続けて。"}))) == [("Go on.", "続けて。")]


def test_entities_and_dtds_are_not_read(load, tmp_path):
    (tmp_path / "private").write_text("private")
    (tmp_path / "broken.dtd").write_text("<!not a DTD")
    declared = f'<!ENTITY a SYSTEM "{(tmp_path / "private").as_uri()}"><!ENTITY b "inner">'
    prolog = f'<!DOCTYPE tmx SYSTEM "{(tmp_path / "broken.dtd").as_uri()}" [{declared}]>'
    contents = load(
        tmx({"en": "&a;", "ja": "甲"}, {"en": "b", "ja": "&b;"}, {"en": "&amp;", "ja": "と"}, prolog=prolog)
    )
    assert pairs(contents) == [("&", "と")]
    assert causes(contents) == ["it uses an XML entity, and those are never expanded"] * 2


def test_adding_to_a_memory_keeps_the_rest():
    prolog = '<?xml version="1.0" encoding="us-ascii"?>\n<!-- ours -->'
    old = tmx({"en": "Go.", "ja": "x", "fr": "Va."}, {"en": "Stop.", "ja": "y"}, prolog=prolog)
    new = with_units(old, [("Go.", "行け。"), ("Stop.", "<止>")], "en", "ja", replace=True)
    assert [unit[:2] for unit in read_tmx(new, "en", "ja").units] == [("Go.", "行け。"), ("Stop.", "<止>")]
    assert [unit[:2] for unit in read_tmx(new, "en", "fr").units] == [("Go.", "Va.")]
    assert new.startswith(prolog) and new.isascii()
    assert with_units(new, [("Go.", "行け。")], "en", "ja", replace=False) == new
    with pytest.raises(InputError, match=r"U\+0007"):
        with_units(None, [("\a", "鈴")], "en", "ja", replace=False)


TBX_2 = "<martif><termEntry>{}</termEntry></martif>", "langSet", "<ntig><termGrp>{}</termGrp></ntig>"
TBX_3 = (
    '<tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:m="m"><conceptEntry>{}</conceptEntry></tbx>',
    "langSec",
    "<termSec>{}</termSec>",
)
TBX_MIN = '<TBX dialect="TBX-Min"><termEntry>{}</termEntry></TBX>', "langSet", "<tig>{}</tig>"
TYPED = '<termNote type="partOfSpeech">verb</termNote><termNote type="administrativeStatus">{}Term-admn-sts</termNote>'


@pytest.mark.parametrize(
    ("dialect", "fields"),
    [
        (TBX_2, TYPED),
        (TBX_3, TYPED),
        (TBX_3, "<m:partOfSpeech>verb</m:partOfSpeech><m:administrativeStatus>{}</m:administrativeStatus>"),
        (TBX_MIN, "<partOfSpeech>verb</partOfSpeech><termStatus>{}</termStatus>"),
    ],
)
def test_tbx(load, dialect, fields):
    whole, section, group = dialect
    terms = {
        "ja": {"流す": "admitted", "捨てる": "deprecated", "排出する": "preferred"},
        "en": {"drain\n off": "admitted"},
    }
    sections = (
        f'<{section} xml:lang="{code}">'
        + "".join(group.format(f"<term>{term}</term>{fields.format(status)}") for term, status in listed.items())
        + f"</{section}>"
        for code, listed in terms.items()
    )
    contents = load(whole.format("".join(sections)))
    assert [term[:3] for term in contents.terms] == [("drain off", "排出する", "v"), ("drain off", "流す", "v")]
    assert causes(contents) == ["its status says not to use it"]


def test_xliff_1_gives_finished_segments(load):
    text = xliff("""
        <trans-unit><source>Go. Stop.</source>
          <seg-source><mrk mtype="seg" mid="1"><g>Go</g>.</mrk> <mrk mtype="seg" mid="2">Stop.</mrk></seg-source>
          <target><mrk mtype="seg" mid="2">止まれ。</mrk><mrk mtype="seg" mid="1">行け<x/>。</mrk></target>
          <sdl:seg-defs><sdl:seg id="1" conf="Translated"/><sdl:seg id="2" conf="Draft"/></sdl:seg-defs></trans-unit>
        <trans-unit><source>Run.</source><alt-trans><target>走れ。</target></alt-trans></trans-unit>
        <trans-unit><source>Sit.</source><target>Sit.</target></trans-unit>
        <trans-unit><source>OK</source><target state="final">OK</target></trans-unit>
        <group translate="no"><trans-unit><source>Id</source><target>番号</target></trans-unit></group>""")
    assert pairs(load(text)) == [("Go.", "行け。"), ("OK", "OK")]
    assert pairs(load(text, "ja", "en"))[0] == ("行け。", "Go.")
    assert causes(load(text)) == [
        "its translation is a draft or awaits review",
        "it has no translation",
        "its target is only a copy of its source",
        "it is marked as not to be translated",
    ]


def test_xliff_2(load):
    text = """<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="ja"><file><unit>
        <segment><source><pc id="1">Go</pc><ph id="2"/>.</source><target>行け。</target></segment>
        <ignorable><source> </source></ignorable>
        <segment state="final"><source>Stop.</source><target>止まれ。</target></segment></unit></file></xliff>"""
    assert load(text).segments == [("Go.", "行け。", 2), ("Stop.", "止まれ。", 4)]


def test_po_in_its_declared_charset(load):
    body = (
        'msgctxt "menu"\nmsgid "Show "\n"\\"all\\""\nmsgstr "表示"\n\n#, fuzzy\nmsgid "Hide"\nmsgstr "隠す"\n\n'
        'msgid "Cut"\nmsgstr ""\n\nmsgid "a nut"\nmsgid_plural "nuts"\nmsgstr[0] "ナット"\n\n'
        '#~ msgid "Old"\n#~ msgstr "旧"\n'
    )
    contents = load(po(body, "Language: ja_JP\nContent-Type: text/plain; charset=Shift_JIS").encode("cp932"))
    assert pairs(contents) == [('Show "all"', "表示"), ("a nut", "ナット"), ("nuts", "ナット")]
    assert causes(contents) == ["it is marked fuzzy", "it has no translation", "it is obsolete"]


def test_po_plurals_follow_the_header(load):
    header = "Language: lv\nPlural-Forms: nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;"
    body = 'msgid "day"\nmsgid_plural "days"\nmsgstr[0] "dienu"\nmsgstr[1] "diena"\nmsgstr[2] "dienas"\n'
    contents = load(po(body, header), "lv", "en")
    assert pairs(contents) == [("diena", "day")]
    assert causes(contents) == ["its plural has several translations, by number"]


UNIT = "<trans-unit><source>Go.</source><target>Va.</target></trans-unit>"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (tmx({"en": "Go.", "fr": "Va."}), "it has en and fr, but no ja"),
        (tmx({"en": "Go.", "ja": "行け。"})[:-9], "not well-formed XML.*line 2"),
        (tmx(), "it has no entries"),
        ("<html><p>a, b</p></html>", "its root element is <html>"),
        (xliff(UNIT, 'source-language="en" target-language="fr"'), "it has en and fr, but no ja"),
        (xliff(UNIT, 'source-language="de"'), "its source texts are in de, not in en or ja"),
        (xliff(UNIT, 'source-language="en"'), "not in the script of ja"),
        (po('msgid "Go"\nmsgstr "Va"', "Language-Team: French <x>"), "it has en and fr, but no ja"),
        (po('msgid "Go"\nmsgstr ""'), "1 skipped because it has no translation"),
        (po('msgid "Go"\nmsgstr "行け'), r"not valid PO \(line 6\)"),
        (po('msgid "Go"\nstray'), r"not valid PO \(line 6\)"),
    ],
)
def test_refusals(load, text, cause):
    with pytest.raises(InputError, match=cause):
        load(text)


def test_po_as_loosely_as_gettext_reads_it(load):
    body = '#note\n#,fuzzy\nmsgid "a"\nmsgstr "あ"\n\nmsgid"caf\\303\\251 \\\\101" # why\nmsgstr"茶"\n'
    contents = load(po(body + '\nmsgid "translator-credits"\nmsgstr "山田"\n'))
    assert pairs(contents) == [("café \\101", "茶")]
    assert causes(contents) == ["it is marked fuzzy", "it is about the file, and no message"]


def test_xliff_that_nobody_has_confirmed(load):
    units = (
        '<trans-unit><source>a</source><target state-qualifier="fuzzy-match">あ</target></trans-unit>'
        '<trans-unit restype="x-gettext-domain-header"><source>Id: b</source><target>Id: c</target></trans-unit>'
        '<unit><segment state="initial"><source>d</source><target>で</target></segment></unit>'
        '<trans-unit><source>e</source><target state="final" state-qualifier="mt-suggestion">え</target></trans-unit>'
    )
    assert pairs(load(xliff(units))) == [("e", "え")]


def test_tbx_fields_as_tools_name_them(load):
    contents = load(
        '<martif><termEntry><descrip type="Part of Speech">Verb</descrip>'
        '<langSet xml:lang="en"><tig><term>run</term></tig></langSet><langSet xml:lang="ja">'
        '<tig><term>走行</term><descripGrp><descrip type="Status">Forbidden</descrip></descripGrp></tig>'
        '<tig><term>ラン</term><termNote type="forbidden">true</termNote></tig>'
        '<tig><term>稼働</term><termNote type="forbidden">false</termNote></tig>'
        '<tig><term>実行</term><termNote type="preferred">true</termNote></tig></langSet></termEntry></martif>'
    )
    assert [term[:3] for term in contents.terms] == [("run", "実行", "v"), ("run", "稼働", "v")]

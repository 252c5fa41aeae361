"""However a file was saved or a sentence typed, the result is that of the clean one."""

import json
import unicodedata
from itertools import cycle
from pathlib import Path

import pytest

from bunkei.limits import MOST_SENTENCE_CHARACTERS
from helpers import write

PROJECT = {
    "bunkei.toml": '# ガイドの辞書\nsource = "en"\ntarget = "ja"\n',
    "a.pat": """\
template どうぶつ(en, やくご, sem)
  [en:NP $en:pos=n:sem=$sem:*] [ja:NP $やくご:pos=n:*];
end
use どうぶつ from "w.tsv";
use どうぶつ(guide, ガイド, どうぶつ);
[en:S [1:NP:sem=いきものぜんぶ] swim:pos=v:*] [ja:S [1:NP] が 泳ぐ:pos=v:postGen=だぜ:*];
[en:S "I can't say" ダメ] [ja:S 言えません];
> Guides swim. => ガイドが泳ぐぜ。
> Penguins swim. => ペンギンが泳ぐぜ。
> I can't say ダメ => 言えません
""",
    "w.tsv": "en\tやくご\tsem\npenguin\tペンギン\tどうぶつ\nbeaver\tビーバー\tどうぶつ\n",
    "f.fdt": """\
S = { };
NP = { personNum sem };
feature sem = どうぶつ | どうぐ;
group いきものぜんぶ = どうぶつ;
feature postGen = だぜ;
""",
    "r.postgen.xml": """\
<Rule NAME="文末に助詞をつける">
  <StartLeaf><Feature NAME="postGen" VALUE="だぜ"/></StartLeaf>
  <OriginalLeaves><OriginalLeaf ID="v"><Feature NAME="baseForm" VALUE="泳ぐ"/></OriginalLeaf></OriginalLeaves>
  <EditedLeaves>
    <EditedLeaf ID="v" COPYFROM="v"/>
    <EditedLeaf ID="v" DELTA="1">
      <Feature NAME="baseForm" VALUE="ぜ"/><Feature NAME="pos" VALUE="particle"/>
    </EditedLeaf>
  </EditedLeaves>
</Rule>
""",
}
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp932", "euc_jp"]


def with_ends(text, *ends):
    return "".join(line + end for line, end in zip(text.splitlines(), cycle(ends), strict=False))


SAVED = {
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "cr": lambda text: with_ends(text, "\r").encode("cp932"),
    "mixed": lambda text: with_ends(text, "\r", "\r\n", "\n").encode("euc_jp"),
    "unended": lambda text: text.rstrip().encode("utf-16"),
}


@pytest.mark.parametrize("name", PROJECT)
@pytest.mark.parametrize("how", SAVED)
def test_each_kind_of_file_saved_in_each_way(run, name, how):
    write(".", PROJECT)
    clean = run("check")
    write(".", {name: SAVED[how](PROJECT[name])})
    assert (clean.status, run("check")) == (0, clean)
    assert run("translate", "Guides swim.", "Beavers swim.").out == "ガイドが泳ぐぜ。\nビーバーが泳ぐぜ。\n"


@pytest.mark.parametrize(
    "typed",
    [
        "I can’t say ダメ",
        "I can´t say ダメ",
        "Ｉ　ｃａｎ＇ｔ　ｓａｙ　ﾀﾞﾒ",
        "\ufeff I\u00a0can't\u2009say\u202f\tタ\u3099メ\u200b ",
        "I\u200b can't\u2028sa\u00ady ダメ",
    ],
)
def test_sentences_as_people_type_them(run, typed):
    write(".", PROJECT)
    assert run("translate", typed).out == run("translate", stdin=typed.encode()).out == "言えません\n"


@pytest.mark.parametrize("typed", ["ガイドが泳ぐ", "カ\u3099イト\u3099か\u3099泳く\u3099", "ｶﾞｲﾄﾞが\u3000泳\u200bぐ"])
def test_japanese_sentences_as_people_type_them(run, typed):
    patterns = "[ja:S ガイド が 泳ぐ:pos=v] [en:S guides swim];"
    write(".", {"bunkei.toml": 'source = "ja"\ntarget = "en"', "a.pat": patterns})
    assert run("translate", typed).out.lower() == "guides swim\n"


@pytest.mark.parametrize(
    "sheet",
    [
        "en\tやくご\tsem\npenguin\tペンギン\tどうぶつ\nbeaver\tビーバー\tどうぶつ\nTotal\t\t2\n",
        "動物の一覧\t\t\n\t\t\nen\tやくご\tsem\npenguin\tペンギン\tどうぶつ\nbeaver\tビーバー\tどうぶつ\n合計\t\t\n",
        "Animals\nen;やくご;sem\npenguin;ペンギン;どうぶつ\nbeaver;ビーバー;どうぶつ\n",
    ],
)
def test_a_title_and_a_total_are_not_entries(run, sheet):
    write(".", PROJECT)
    clean = run("check")
    write(".", {"w.tsv": sheet})
    assert run("check") == clean


def test_total_with_a_translation_is_a_term(run):
    write(".", PROJECT | {"w.tsv": PROJECT["w.tsv"] + "Total\t合計\t\n"})
    assert run("translate", "--as", "NP", "Total").out == "合計\n"


@pytest.mark.parametrize(("encoding", "ends"), [*zip(ENCODINGS, cycle([["\r"], ["\n", "\r", "\r\n"], ["\r\n"]]))])
@pytest.mark.parametrize(
    ("command", "old", "new"),
    [
        ("fmt", "[en:S  hello]", "[en:S hello]"),
        ("check --fix", "[en:S hello］", "[en:S hello]"),
        ("test --update", "=> さようなら", "=> こんにちは"),
    ],
)
def test_a_file_is_written_back_as_it_was_saved(run, encoding, ends, command, old, new):
    text = with_ends("# 挨拶の辞書\n[en:S hello] [ja:S こんにちは];\n> hello => こんにちは\n", *ends)
    write(".", {"a.pat": text.replace(new, old).encode(encoding)})
    assert run(*command.split()).status == 0
    assert Path("a.pat").read_bytes() == text.encode(encoding)


def test_a_character_that_the_encoding_lacks_changes_nothing(run):
    tests = "# 試験の文\n> hello => こんにちは\n".encode("cp932")
    write(".", {"a.pat": "[en:S hello] [ja:S 안녕];", "b.pat": tests})
    status, _, err = run("test", "--update")
    assert (status, "b.pat: not changed: its encoding, cp932, has no" in err) == (2, True)
    assert Path("b.pat").read_bytes() == tests


BAD = [b"\xff\xfd\x80", b"a\0b", b"a" * (MOST_SENTENCE_CHARACTERS + 1), b"a" * (2**20 + 1)]


@pytest.mark.parametrize("bad", BAD, ids=["undecodable", "binary", "sentence", "line"])
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_bad_line_keeps_its_place_and_stops_no_other(run, bad, jobs):
    write(".", PROJECT)
    stdin = b"Guides swim.\n" + bad + b"\nBeavers swim.\n"
    status, out, err = run("translate", "-j", jobs, stdin=stdin)
    assert (status, out) == (1, "ガイドが泳ぐぜ。\n\nビーバーが泳ぐぜ。\n")
    assert err.startswith("bunkei: standard input, line 2: not translated: ")
    rows = [*map(json.loads, run("translate", "--format", "json", stdin=stdin).out.splitlines())]
    assert [row["status"] for row in rows] == ["parsed", "error", "parsed"]
    assert rows[1]["error"] in err


@pytest.mark.parametrize("bad", BAD[:3], ids=["undecodable", "binary", "sentence"])
def test_a_bad_pair_keeps_its_row_and_is_not_scored(run, bad):
    good = "Guides swim.\tカ\u3099イドが泳ぐぜ。\n".encode(), '"Beavers swim."\t"ビーバーが泳ぐぜ。"\n'.encode()
    write(".", PROJECT | {"pairs.txt": good[0] + bad + b"\tx\n" + good[1]})
    _, out, err = run("eval", "pairs.txt", "--format", "json", "--output", "out.txt")
    found = json.loads(out)
    assert (found["sentences"], found["chrf"], [row["line"] for row in found["bad_rows"]]) == (2, 100, [2])
    assert err.startswith("bunkei: pairs.txt:2: ")
    assert [row.split("\t")[1] for row in Path("out.txt").read_text("utf-8").splitlines()] == [
        "parsed",
        "error",
        "parsed",
    ]


def test_a_language_with_no_analyser_of_its_own(run):
    write(".", {"bunkei.toml": 'source = "de"\ntarget = "ja"', "a.pat": "[de:S schöner ガイド] [ja:S 案内];"})
    assert run("translate", "\u200bscho\u0308\u00adner\u00a0カ\u3099イト\u3099 \u200b").out == "案内\n"

import gzip
import json
import tomllib
from pathlib import Path

import pytest

from bunkei.cli import main
from bunkei.errors import ProjectError
from bunkei.exchange import saving
from bunkei.exchange.exporting import terms_of
from bunkei.project.workspace import Workspace
from helpers import write

EN_JA = ("--source", "en", "--target", "ja")
GRAMMAR = """
[en:S [1:Nom] [2:Pred:*]] [ja:S [1:Nom] は [2:Pred:*]];
[en:Pred [1:Trans:*] [2:Nom]] [ja:Pred [2:Nom] を [1:Trans:*]];
[en:Pred [1:Intr:*]] [ja:Pred [1:Intr:*]];
[en:Pred be:pos=v:* [1:Quality]] [ja:Pred [1:Quality:*]];
[en:Nom the [1:Thing:*]] [ja:Nom [1:Thing:*]];
[en:Thing cat:pos=n:*] [ja:Thing 猫:pos=n:*];
[en:Trans see:pos=v:*] [ja:Trans 見る:pos=v:*];
[en:Intr sleep:pos=v:*] [ja:Intr 眠る:pos=v:*];
[en:Quality red:pos=adj:*] [ja:Quality 赤い:pos=adj:*];
"""
EDICT = """\
子猫 [こねこ] /(n) (1) kitty/(n) (2) cat/
仔猫 [こねこ] /(n) (arch) kitty/
ぬこ /(n) kitty/a small animal that is kept for catching mice/
蹴る(P);蹶る(oK) [ける] /(v5r,vt) to kick/(P)/EntL1X/
点検 [てんけん] /(n,vs) (1) inspection/(2) to inspect/
静か [しずか] /(adj-na) quiet/
二クロム酸 /(n) dichromic acid/
not an entry
"""
JMDICT = """<?xml version="1.0"?>
<!DOCTYPE JMdict [<!ENTITY v5r "expanded"><!ENTITY n SYSTEM "absent.txt">]>
<JMdict><entry><k_ele><keb>蹴る</keb></k_ele><r_ele><reb>ける</reb></r_ele>
<sense><pos>&v5r;</pos><gloss>to kick</gloss><gloss xml:lang="ger">treten</gloss></sense>
<sense><gloss>to refuse</gloss></sense></entry>
<entry><r_ele><reb>ラボ</reb></r_ele><sense><pos>&n;</pos><gloss>R&amp;D lab</gloss></sense></entry></JMdict>
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, {"base/bunkei.toml": 'source = "en"\ntarget = "ja"\n', "base/grammar.pat": GRAMMAR})


@pytest.fixture
def bring(capsys):
    def run(name, content, *options):
        Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
        status = main(["import", name, "-o", "mine", "--report", "json", *options])
        out, error = capsys.readouterr()
        return json.loads(out) if status == 0 else error

    return run


def translated(*sentences):
    project = Workspace().named("mine")
    assert [each for each in project.check() if each.severity in ("error", "warning")] == []
    return [each.output.text for sentence in sentences for each in project.translator.translate(sentence)]


def snapshot():
    return {path: path.read_bytes() for path in Path("mine").rglob("*") if path.is_file()}


def causes(report):
    return [skipped["cause"] for skipped in report["skipped"]]


def test_terms_take_the_parents_categories_and_inflect(bring):
    terms = "bill of lading\t船荷証券\nto reboot\t再起動\nspin up\t立ち上げる\nidempotent\t冪等な\ncat\tネコ\n"
    bring("terms.txt", terms, "--extends", "base")
    assert translated("The cat rebooted the bills of lading.", "The cat spun up.", "The cat was idempotent.") == [
        "ネコは船荷証券を再起動した。",
        "ネコは立ち上げた。",
        "ネコは冪等だった。",
    ]


def test_a_verb_gets_its_object_as_a_child_where_the_parent_writes_it_so(bring):
    bring("terms.txt", "tune\t調律する\nshiny\tまぶしい\n", "--extends", "tutorial")
    assert translated("She tuned the piano.", "shiny") == ["彼女はピアノを調律した。", "まぶしい"]


def test_without_a_parent(bring):
    assert bring("terms.txt", "fuse box\t分電盤\nto reboot\t再起動\n", *EN_JA)["skipped"] == []
    alone, within = translated("fuse boxes", "We rebooted two fuse boxes.")
    assert alone == "分電盤"
    assert "再起動した" in within and "分電盤" in within


def test_a_term_that_is_a_form_of_another_wins_its_own_spelling(bring):
    bring("terms.txt", "nut and bolt\t締結具\nnuts and bolts\t基本\n", *EN_JA)
    assert translated("nuts and bolts", "nut and bolt") == ["基本", "締結具"]


def test_a_pair_without_language_support(bring):
    bring("terms.tsv", "roter Faden\tfil rouge\nHund\tchien\n", "--source", "de", "--target", "fr")
    assert translated("roter Faden")[0].lower() == "fil rouge"


@pytest.mark.parametrize("text", ["C#", "x]; [en:S y", "a*", "pos=n", "$en", "a\\b", "1:2", 'say "hi"', "x _"])
def test_text_stays_text(bring, text):
    bring("terms.tsv", f"en\tja\tnote\n{text}\t{text}語\tbunkei: ignore[nonsense]\n", *EN_JA)
    assert translated(text) == [f"{text}語"]


def test_importing_again_keeps_edits_and_adds_only_what_is_new(bring):
    terms = "fuse\tヒューズ\nrelay\t継電器\nvalve\t弁\n"
    bring("terms.txt", terms, *EN_JA)
    file = Path("mine/terms.pat")
    lines = [line.replace("継電器", "リレー") for line in file.read_text("utf-8").splitlines() if "fuse" not in line]
    file.write_bytes(edited := "\r\n".join([*lines, ""]).encode("cp932"))
    before = snapshot()
    report = bring("renamed.txt", terms)
    assert (report["patterns"], snapshot()) == (0, before)
    assert ["edited or deleted" in cause for cause in causes(report)] == [True, True, False]
    assert bring("terms.txt", terms + "valve\tバルブ\n")["patterns"] == 1
    assert file.read_bytes().startswith(edited) and file.read_bytes().endswith(b";\r\n")
    assert translated("relay", "valve") == ["リレー", "弁"]


def test_a_users_own_file_and_manifest_are_kept(bring):
    manifest = '# ours\nextends = "../base"\ndictionaries = ["terms.pat"]\n'
    write(Path("mine"), {"bunkei.toml": manifest, "terms.pat": "# mine\n"})
    bring("terms.txt", "fuse\tヒューズ\n")
    assert Path("mine/terms.pat").read_text() == "# mine\n"
    assert Path("mine/bunkei.toml").read_text() == manifest.replace('"]', '", "terms-2.pat"]')


def test_memory(bring):
    catalogue = 'msgid "Mind the gap."\nmsgstr "足元にご注意ください。"\n'
    assert bring("ui.po", catalogue, *EN_JA)["units"] == 1
    assert translated("Mind the gap.") == ["足元にご注意ください。"]
    memory = Path("mine/ui.tmx")
    memory.write_text(memory.read_text("utf-8").replace("足元", "隙間"), "utf-8")
    assert bring("ui.po", catalogue)["units"] == 0
    assert translated("Mind the gap.") == ["隙間にご注意ください。"]


@pytest.mark.parametrize(("options", "cat"), [((), "猫"), (("--rank", "above"), "子猫")])
def test_edict(bring, options, cat):
    report = bring("words", EDICT.encode("euc_jp"), "--extends", "base", *options)
    assert causes(report) == ["the gloss is an explanation, not a term", "the line is not an EDICT entry"]
    assert translated("The cat kicked the kitties.", "The kitty inspected the cat.", "The kitty was quiet.") == [
        f"{cat}は子猫を蹴った。",
        f"子猫は{cat}を点検した。",
        "子猫は静かだった。",
    ]


def test_edict_from_japanese(bring):
    bring("words", EDICT, "--source", "ja", "--target", "en")
    assert [text.lower() for text in translated("子猫", "蹴る", "点検する")] == ["kitty", "kick", "inspect"]


def test_jmdict_is_read_by_its_entities_names(bring):
    assert bring("JMdict.gz", gzip.compress(JMDICT.encode()), *EN_JA)["patterns"] == 3
    assert translated("kicked", "refused", "R&D labs") == ["蹴った", "蹴った", "ラボ"]


@pytest.mark.parametrize(("code", "word"), [("zh", "电脑"), ("zh-TW", "電腦")])
def test_cedict(bring, code, word):
    lexicon = "# words\n電腦 电脑 [dian4 nao3] /computer/CL:臺|台[tai2]/\n跑 跑 [pao3] /to run; to flee/\n"
    bring("words.u8", lexicon, "--source", "en", "--target", code)
    assert translated("computers", "fled") == [word, "跑"]
    assert tomllib.loads(Path("mine/bunkei.toml").read_text())["lexicons"] == ["words.pat"]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (EDICT, (), "give --source and --target"),
        (EDICT, ("--source", "en", "--target", "fr"), "edict is between ja and en"),
        (EDICT, ("--target", "fr", "--extends", "base"), "translates en to ja"),
        (EDICT, (*EN_JA, "--format", "doc"), "no format 'doc'"),
        (JMDICT[:-30], EN_JA, "not well-formed"),
        (gzip.compress(JMDICT.encode(), mtime=0)[:-20], EN_JA, "cut short"),
    ],
    ids=range(6),
)
def test_a_refusal_writes_nothing(bring, content, options, message):
    assert message in bring("words", content, *options)
    assert not Path("mine").exists()


def test_dry_run(bring):
    assert bring("terms.txt", "fuse\tヒューズ\n", *EN_JA, "--dry-run")["patterns"] == 1
    assert not Path("mine").exists()


@pytest.mark.parametrize("exists", [False, True])
@pytest.mark.parametrize("failing", range(3))
def test_a_failed_write_leaves_things_as_they_were(bring, monkeypatch, exists, failing):
    if exists:
        bring("terms.txt", "fuse\tヒューズ\n", "--extends", "base")
    before, real, calls = snapshot(), saving.write_atomically, []

    def flaky(path, data):
        if exists:
            assert translated("The cat saw the fuse.") == ["猫はヒューズを見た。"]
        calls.append(path)
        if len(calls) == failing + 1:
            raise ProjectError("the disk is full")
        real(path, data)

    monkeypatch.setattr(saving, "write_atomically", flaky)
    assert "disk is full" in bring("words", EDICT, "--extends", "base")
    assert (snapshot(), Path("mine").exists()) == (before, exists)


def exported():
    return [f"{term.source}={term.target}" for term in terms_of([Workspace().named("mine").layer])[0]]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("fuse\tヒューズ；可溶器", "fuse=ヒューズ|fuse=可溶器"),
        ("wiring\t配線、結線", "wiring=配線|wiring=結線"),
        ("valve; tap\t弁", "valve; tap=弁|valve=弁|tap=弁"),
        ("in; out\t入力；出力", "in; out=入力；出力|in=入力|out=出力"),
        ("bolt(s)\tボルト", "bolt(s)=ボルト|bolt=ボルト"),
        ("power unit (PU)\t電源", "power unit (PU)=電源|power unit=電源|PU=電源"),
        ("PU (power unit)\t電源（PU）", "PU (power unit)=電源（PU）|PU=PU|power unit=電源"),
        ("Height (mm)\t高さ(mm)", "Height (mm)=高さ(mm)|Height=高さ"),
        ("bank (river)\t土手", "bank (river)=土手|bank=土手"),
        ("bank (river)\t土手\nbank\t銀行", "bank (river)=土手|bank=銀行"),
        ("record (verb)\t記録", "record=記録する"),
        ("dust (particle)\t粉塵", "dust (particle)=粉塵|dust=粉塵"),
        ("(to) drain\t排水", "drain=排水する"),
        ("robust\t堅牢（な）", "robust=堅牢な"),
        ("loosen\t緩めます\ncheck\t確認します\nplace\t置きます", "loosen=緩める|check=確認する|place=置く"),
    ],
)
def test_shorthand_is_spelt_out(bring, rows, expected):
    bring("terms.tsv", f"en\tja\n{rows}\n", *EN_JA)
    assert exported() == expected.split("|")


def test_what_only_looks_like_shorthand_is_one_term(bring):
    rows = [
        *("TL;DR=要約", "Stop; do not enter=進入禁止", "f(x)=関数", "http(s)=HTTP(S)", "iron (II)=第一鉄"),
        *("Force (N)=力", "nuts and bolts=ナット、ボルト", "encourage=励ます", "hello there=やあ、どうも"),
        *("anneal=焼きなます", "checkmate=詰ます"),
    ]
    report = bring("terms.tsv", "\n".join(["en=ja", *rows]).replace("=", "\t"), *EN_JA)
    assert (exported(), report["notes"]) == (rows, [])


def test_a_verb_is_as_transitive_as_the_file_says(bring):
    bring("terms.csv", "en,ja,pos\nground,接地する,transitive verb\nhum,うなる,自動詞\n", "--extends", "base")
    entries = [line.split(":")[1] for line in Path("mine/terms.pat").read_text("utf-8").splitlines() if "[" in line]
    assert entries == ["Trans ground", "Intr hum"]


def test_a_verb_gets_the_feature_that_lets_it_take_an_object(bring):
    verbs = {"sleep": "alone", "run": "alone", "walk": "alone", "see": "object:case=acc", "eat": "object:case=acc"}
    grammar = [
        "[en:S [1:NP] [2:VP:*]] [ja:S [1:NP] は [2:VP:*]];",
        "[en:VP [1:V:frame=alone:*]] [ja:VP [1:V:*]];",
        "[en:VP [1:V:frame=object:*] [2:NP]] [ja:VP [2:NP] を [1:V:*]];",
        "[en:NP cat:pos=n:*] [ja:NP 猫:pos=n:*];",
        "-[en:V:frame=alone _:pos=v:*] [ja:V _];",
        *(f"[en:V:frame={frame} {verb}:pos=v:*] [ja:V 見る:pos=v:*];" for verb, frame in verbs.items()),
    ]
    write(Path("base"), {"grammar.pat": "\n".join(grammar)})
    bring("terms.txt", "to reboot\t再起動\n", "--extends", "base")
    assert "[en:V:frame=object:case=acc reboot:pos=v:*]" in Path("mine/terms.pat").read_text("utf-8")


@pytest.mark.parametrize("name", ["terms.pat", ".imported/terms.pat.txt"])
def test_a_file_past_the_limit_is_not_read_to_be_added_to(bring, monkeypatch, name):
    bring("terms.txt", "fuse\tヒューズ\n", *EN_JA)
    with Path("mine", name).open("a") as file:
        file.write("#" * 2000)
    before = snapshot()
    monkeypatch.setattr("bunkei.limits.MOST_FILE_BYTES", 1000)
    assert "larger than the limit" in bring("terms.txt", "valve\t弁\n")
    assert snapshot() == before


def test_a_message_without_a_context_wins_and_the_rivalry_is_reported(bring):
    report = bring("ui.po", 'msgid "Open"\nmsgstr "開く"\n\nmsgctxt "shop"\nmsgid "Open"\nmsgstr "営業中"\n', *EN_JA)
    assert (report["units"], translated("Open")) == (2, ["開く"])
    assert "'Open' has several translations" in report["notes"][-1]


def test_a_changed_translation_that_does_not_win_is_reported(bring):
    bring("terms.csv", "en,ja\nfuse,ヒューズ\nvalve,弁\n", *EN_JA)
    report = bring("terms.csv", "en,ja\nfuse,可溶器\nvalve,弁\nvalve,バルブ\n")
    assert [note[:30] for note in report["notes"]] == ["'fuse' has another translation"]

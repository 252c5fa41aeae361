"""The shipped projects are clean, and the language reference's examples work."""

import re
from pathlib import Path

import pytest

import bunkei
from bunkei.lint.outcomes import question_of
from bunkei.project.selection import select
from bunkei.project.workspace import Workspace

ROOT = Path(__file__).parent.parent
REFERENCE = (ROOT / "grammar_spec" / "README.md").read_text(encoding="utf-8")
PROJECTS = sorted(manifest.parent for manifest in (ROOT / "patterns").glob("*/bunkei.toml"))


def blocks(kind):
    found = re.findall(rf"^```{kind}\n(.*?)^```", REFERENCE, re.M | re.S)
    assert found, f"the reference has no {kind} example"
    return found


def write(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize(("name", "lines"), [("en-hu", 200), ("en-ja", 770), ("en-zh", 90), ("tutorial", 1)])
def test_a_shipped_project_is_clean_and_its_test_lines_use_every_grammar_pattern(name, lines):
    assert [project.name for project in PROJECTS] == ["en-hu", "en-ja", "en-zh", "tutorial"]
    selection = select(Workspace(), [ROOT / "patterns" / name])
    assert [(found.path.name, found.code, found.message) for found in selection.check()] == []
    [project] = selection.projects
    questions = [question_of(line.test) for _, line in selection.test_lines()]
    used = {entry for question in questions for entry in project.context.outcomes.get(question).patterns}
    grammar = [file for file in project.grammar.ranks if file.path.suffix == ".pat" and name != "tutorial"]
    assert len(questions) >= lines
    assert [entry.text for file in grammar for entry in file.entries() if entry not in used] == []


@pytest.mark.parametrize("project", PROJECTS, ids=lambda project: project.name)
def test_shipped_project_translates_the_first_sentence(project):
    result = bunkei.load(project).translate("I play the piano.")
    expected = {"en-hu": "Zongorázom.", "en-zh": "我弹钢琴。"}.get(project.name, "私はピアノを弾く。")
    assert (result.translation, result.status) == (expected, "parsed")


@pytest.mark.parametrize("project", PROJECTS, ids=lambda project: project.name)
def test_shipped_project_says_who_wrote_it(project):
    assert "model-written" in (project / "bunkei.toml").read_text(encoding="utf-8")


def test_one_entry_adds_a_noun_to_en_ja(tmp_path):
    write(tmp_path, {"bunkei.toml": 'extends = "en-ja"', "mine.pat": "[en:N gizmo:pos=n:*] [ja:N 装置:pos=n:*];"})
    result = bunkei.load(tmp_path).translate("She sold my new gizmos.")
    assert (result.translation, result.status) == ("彼女は私の新しい装置を売った。", "parsed")
    assert bunkei.check(tmp_path) == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        pytest.param(f"example.{kind}", text, id=f"{kind}-{n}")
        for kind in ("pat", "fdt")
        for n, text in enumerate(blocks(kind), 1)
    ],
)
def test_reference_example_parses(tmp_path, name, text):
    write(tmp_path, {"bunkei.toml": 'source = "en"\ntarget = "ja"', name: text})
    assert [str(found) for found in bunkei.check(tmp_path) if found.code == "syntax-error"] == []


def test_reference_examples_make_a_working_dictionary(tmp_path):
    table = "feature sem = tool | word; S = { }; Filler = { }; NP = { personNum sem };"
    table += "VP = { personNum tense politeness inflection };"
    write(tmp_path, {"examples.pat": "\n".join(blocks("pat")), "examples.fdt": table})
    assert [str(found) for found in bunkei.check(tmp_path)] == []


def test_one_setting_makes_en_ja_polite(tmp_path):
    project = bunkei.load(write(tmp_path, {"bunkei.toml": 'extends = "en-ja"\nstyle = { politeness = "polite" }'}))
    said = [project.translate(text).translation for text in ("I play the piano.", "He wasn't a doctor.", "Let's go.")]
    assert said == ["私はピアノを弾きます。", "彼は医者ではありませんでした。", "行きましょう。"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("She has gone home.", "Hazament."),
        ("You haven't come back.", "Nem jöttél vissza."),
        ("They will meet Mr. Renault.", "Találkozni fognak Mr. Renault-val."),
        ("We did not sink money in anything.", "Nem fektettünk be pénzt semmibe."),
        ("I saw the window of the house of Jim's friend.", "Láttam Jim barátja házának az ablakát."),
    ],
)
def test_en_hu_patterns_hold_for_other_persons_tenses_and_nouns(text, expected):
    result = bunkei.load(ROOT / "patterns" / "en-hu").translate(text)
    assert (result.translation, result.status) == (expected, "parsed")


def test_one_row_adds_a_prefixed_verb_to_en_hu(tmp_path):
    row = "use transitive(defrost, , , ki, olvaszt);"
    project = bunkei.load(write(tmp_path, {"bunkei.toml": 'extends = "en-hu"', "mine.pat": row}))
    said = [
        project.translate(f"We {verb} the fish.").translation for verb in ("defrost", "don't defrost", "will defrost")
    ]
    assert said == ["Kiolvasztjuk a halat.", "Nem olvasztjuk ki a halat.", "Ki fogjuk olvasztani a halat."]

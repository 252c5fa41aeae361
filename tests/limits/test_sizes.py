"""Past a limit the answer is a refusal that names it, within the caps, and the input around it is still used."""

import json
from pathlib import Path

import pytest

from bunkei import limits
from bunkei.project.layers import MOST_PARENTS
from bunkei.syntax.entries import parse_entry
from bunkei.syntax.shapes import Shapes
from bunkei.syntax.sizes import toml_excess
from bunkei.syntax.spans import Problem
from bunkei.syntax.tables import parse_table
from bunkei.syntax.testlines import parse_test
from helpers import write

HELLO = "[en:S hello] [ja:S やあ];\n"
# A test line that fails shows that what follows the refused text was read and run.
AFTER = f"\n{HELLO}> hello => よう\n"
ENTRY, DEFINITION = f"{limits.MOST_ENTRY_CHARACTERS:,}", f"{limits.MOST_DEFINITION_CHARACTERS:,}"
NESTING = f"more than {limits.MOST_NESTING} deep"
MANY = 1_000_000


def template(body):
    return f"template t(a)\n{body}\nend\n"


def groups(count):
    return "".join(f"group g{n} = g{n + 1} | v{n};\n" for n in range(count))


def aliases(count):
    return "".join(f"feature f{n} = f{n + 1};\n" for n in range(count))


WIDE = template("[en:S $a] [ja:S x];\n" * 2000)
PAST = {
    "entry": (lambda: {"main.pat": f"[en:S {'a ' * MANY}] [ja:S x];"}, ENTRY),
    "brackets": (lambda: {"main.pat": f"[en:S {'[' * MANY}{']' * MANY};"}, ENTRY),
    "quotes": (lambda: {"main.pat": "[en:S " + '"\\' * MANY + "] [ja:S x];"}, ENTRY),
    "blank lines": (lambda: {"main.pat": "[en:S" + "\n" * MANY + "a] [ja:S x];"}, ENTRY),
    "test line": (lambda: {"main.pat": f"> {'hello ' * MANY}"}, ENTRY),
    "use": (lambda: {"main.pat": template("[en:S $a] [ja:S x];") + f"use t({'a' * MANY});"}, ENTRY),
    "template": (lambda: {"main.pat": template("[en:S $a] [ja:S x];\n" * 50_000)}, DEFINITION),
    "made entry": (lambda: {"main.pat": template(f"[en:S {'$a ' * 999}] [ja:S x];") + f"use t({'a' * 9999});"}, ENTRY),
    "cell": (
        lambda: {"main.pat": template("[en:S $a] [ja:S x];") + 'use t from "a.csv";', "a.csv": "a\n" + "b " * MANY},
        ENTRY,
    ),
    "uses": (lambda: {"main.pat": WIDE + "use t(a);\n" * 1001}, f"{limits.MOST_EXPANDED_ENTRIES:,}"),
    "rows": (
        lambda: {"main.pat": WIDE + 'use t from "a.csv";', "a.csv": "a\n" * MANY},
        f"{limits.MOST_EXPANDED_ENTRIES:,}",
    ),
    "long rows": (
        lambda: {"main.pat": WIDE + 'use t from "a.csv";', "a.csv": "a\n" + f"{'b' * 9999}\n" * 500},
        f"{limits.MOST_EXPANDED_CHARACTERS:,}",
    ),
    "statement": (lambda: {"a.fdt": f"feature f = {'a | ' * MANY}b;"}, DEFINITION),
    "statements": (
        lambda: {"a.fdt": "feature f = a;\n" * 2 * limits.MOST_TABLE_STATEMENTS},
        f"{limits.MOST_TABLE_STATEMENTS:,}",
    ),
    "groups": (lambda: {"a.fdt": groups(9000)}, NESTING),
    "features": (lambda: {"a.fdt": aliases(1000)}, NESTING),
    "rule": (lambda: {"a.postgen.xml": f"<Rule>{'<a/>' * MANY}</Rule>"}, DEFINITION),
    "elements": (lambda: {"a.postgen.xml": f"<Rule>{'<a>' * 9999}{'</a>' * 9999}</Rule>"}, NESTING),
}


@pytest.mark.parametrize("case", PAST)
def test_text_past_a_limit_is_an_error_and_the_rest_is_used(capped, tmp_path, case):
    make, limit = PAST[case]
    write(tmp_path, {**make(), "after.pat": AFTER})
    status, out, _ = capped("check", "--format", "json")
    found = json.loads(out)
    assert status == 1
    assert any(each["severity"] == "error" and limit in each["message"] for each in found), out[:2000]
    assert any(each["code"] == "test-mismatch" for each in found), out[:2000]


def test_a_refusal_does_not_print_all_that_it_refuses(capped, tmp_path):
    write(tmp_path, f"[en:S {'a ' * MANY}] [ja:S x];{AFTER}")
    status, out, _ = capped("check")
    assert (status, ENTRY in out, "test-mismatch" in out) == (1, True, True)
    assert len(out) < 5000


def test_text_just_within_a_limit_is_taken():
    for parse, start, end in ((parse_entry, "[en:S ", "] [ja:S x];"), (parse_test, "> ", "")):
        room = limits.MOST_ENTRY_CHARACTERS - len(start + end)
        assert not isinstance(parse(start + "a" * room + end), Problem)
        assert isinstance(parse(start + "a" * (room + 1) + end), Problem)
    assert limits.MOST_ENTRY_CHARACTERS < limits.MOST_SENTENCE_CHARACTERS
    assert not parse_table(groups(limits.MOST_NESTING)).problems
    assert len(parse_table(groups(limits.MOST_NESTING + 1)).problems) == 1


def test_an_entry_whose_words_are_often_guessed_wrong_keeps_them():
    text = f"[en:S otter {'[ 1:N]' * 2000}] [ja:S 獺];"
    assert Shapes().of(text).tree == parse_entry(text)


@pytest.mark.parametrize("text", ["a = " + "[" * 65, "a = " + "{b=" * 65, "a." * 64 + "b = 1", "[" + '"a".' * 64])
def test_nesting_in_toml_is_measured(text):
    assert NESTING in toml_excess(text).message


@pytest.mark.parametrize("around", ['"{}"', "'{}'", '"""\n"{}"""', "'''\n'{}'''", "1 # {}", '"\\"{}"'])
def test_strings_and_comments_in_toml_do_not_nest(around):
    assert toml_excess(f"a = {around.format('[{.' * 99)}\nb = [{'1.5, [], ' * 99}]") is None


@pytest.mark.parametrize(
    ("start", "count", "limit"),
    [("[", 9999, NESTING), ("a.", 99_999, NESTING), ("a", 2 * MANY, f"{limits.MOST_MANIFEST_CHARACTERS:,}")],
)
def test_a_manifest_past_a_limit(capped, tmp_path, start, count, limit):
    write(tmp_path, {"bunkei.toml": f"{start * count}b = 1", "main.pat": HELLO})
    status, out, _ = capped("check")
    assert (status, limit in out) == (1, True)


def test_the_depth_of_extends(capped, tmp_path):
    write(tmp_path, {f"p{n}/bunkei.toml": f'extends = "../p{n - 1}"' for n in range(1, 1000)} | {"p0/a.pat": HELLO})
    assert capped("translate", "-p", f"p{MOST_PARENTS}", "hello") == (0, "やあ\n", "")
    for deep in (MOST_PARENTS + 1, 999):
        status, _, err = capped("translate", "-p", f"p{deep}", "hello")
        assert (status, f"more than {MOST_PARENTS} projects deep" in err) == (2, True)


@pytest.mark.parametrize("name", ["huge.pat", "huge.fdt", "huge.postgen.xml", "bunkei.toml"])
def test_a_file_that_is_too_large_is_not_read(capped, tmp_path, name):
    write(tmp_path, HELLO)
    with (tmp_path / name).open("wb") as file:
        file.truncate(16 * limits.MOST_FILE_BYTES)
    status, out, err = capped("check")
    assert status != 0
    assert name in out + err
    assert f"{limits.MOST_FILE_BYTES // 2**20} M" in out + err


@pytest.mark.parametrize(("words", "limit"), [(10_000, f"{limits.MOST_SENTENCE_CHARACTERS:,}"), (MANY, "1 MiB")])
def test_a_long_sentence_is_refused_and_the_batch_goes_on(capped, tmp_path, words, limit):
    write(tmp_path, HELLO)
    _, out, err = capped("translate", stdin=f"hello\n{'hello ' * words}\nhello\n".encode())
    lines = out.splitlines()
    assert (len(lines), lines[0], lines[2]) == (3, "やあ", "やあ")
    assert limit in err


def test_the_manual_states_every_limit():
    manual = (Path(__file__).parents[2] / "docs" / "limits.md").read_text("utf-8")
    for name, value in {**vars(limits), "MOST_PARENTS": MOST_PARENTS}.items():
        if name.startswith("MOST_"):
            assert (f"{value // 2**20} MiB" if name.endswith("BYTES") else f"{value:,}") in manual, name

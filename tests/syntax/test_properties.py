"""The quick ways of parsing agree with the plain ones, on seeded random text."""

import json
from pathlib import Path
from random import Random

import pytest

from bunkei.syntax import documents
from bunkei.syntax.documents import Entry, PatternFile
from bunkei.syntax.entries import parse_entry, quote, unquote
from bunkei.syntax.spans import Name, Problem, range_at
from bunkei.syntax.tables import parse_table
from bunkei.syntax.testlines import parse_test
from bunkei.syntax.tree import tree_from_json
from random_text import entry, junk, mutate

seeds = pytest.mark.parametrize("seed", range(4))


def load(text):
    return PatternFile(Path("a.pat"), text, "en")


def spelt(part, item):
    """A shape's tree, with the entry's own words and offsets."""
    if isinstance(part, Name):
        return Name(item.spell(part), item.offset(part.start), item.offset(part.end))
    if isinstance(part, tuple):
        return tuple(spelt(each, item) for each in part)
    return item.offset(part) if type(part) is int else part


def summary(file):
    return [(item.text, item.range, isinstance(item, Entry) and item.shape.key) for item in file.items()]


@seeds
def test_any_text_parses_to_something_within_it(seed):
    rng = Random(seed)
    for _ in range(300):
        text = junk(rng) + rng.choice(["", "\0", "\ud800"]) + junk(rng, 3)
        load(text)
        line = ">" + mutate(rng, rng.choice([" [VP] a b => c || d # e", "! a", text])).replace("\n", " ")
        table = mutate(rng, "NP = { sem };\nfeature sem = a | b; # c\ngroup g = a;") + text
        results = [(text, parse_entry(text)), (line, parse_test(line))]
        for source, result in [*results, *((table, problem) for problem in parse_table(table).problems)]:
            if isinstance(result, Problem):
                assert 0 <= result.start <= result.end <= max(len(source), 1), source
                assert "expected" in result.message, source


@seeds
def test_a_valid_entry_is_one_item_and_its_shape_is_its_parse(seed):
    rng = Random(seed)
    texts = [entry(rng) for _ in range(150)]
    texts = [text for text in texts if not isinstance(parse_entry(text), Problem)]
    items = list(load("".join(text + rng.choice(["\n", " ", "", " # c\n"]) for text in texts)).items())
    assert len(texts) > 100
    assert [item.text for item in items] == texts
    for item in items:
        assert spelt(item.shape.tree, item) == parse_entry(item.text), item.text
        assert tree_from_json(json.loads(json.dumps(item.shape.tree))) == item.shape.tree


@seeds
def test_a_damaged_entry_has_the_problem_of_a_plain_parse(seed):
    rng = Random(seed)
    for _ in range(250):
        text = "\n" + mutate(rng, entry(rng))
        for item in load(text).entries():
            plain, quick = parse_entry(item.text), item.shape.problem
            if isinstance(plain, Problem):
                assert quick is not None, item.text
                assert quick.message == plain.message, item.text
                # Where an entry stops short, a shape marks its last word and a plain parse its last character.
                start = plain.start if "ends too early" in plain.message else item.offset(quick.start)
                assert (start, item.offset(quick.end)) == (plain.start, plain.end), item.text
                # Odd spacing after the mistake can hide from a shape that a repair works, but never makes a wrong one.
                assert tuple((item.offset(a), item.offset(b), new) for a, b, new in quick.repair) in (plain.repair, ())
            else:
                assert spelt(item.shape.tree, item) == plain, item.text


def test_a_message_never_quotes_a_blank():
    (item,) = load('[en:N "C#sharp] [ja:N b];').entries()
    assert """found '"C#sharp'""" in item.shape.problem.message


@seeds
def test_an_edited_file_is_like_a_fresh_one(seed, monkeypatch):
    monkeypatch.setattr(documents, "BLOCK_SIZE", 2)
    rng = Random(seed)
    lines = ["[en:N a] [ja:N b];\n", "+[en:N c]\n [ja:N d];\n", "> a => b\n", "# c\n", "[en:N e] [ja:N f]\n", "+\n"]
    lines += ["[en:N g];\n", " [ja:N h];\n"]
    for _ in range(15):
        text = "".join(rng.choices(lines, k=14))
        file = load(text)
        for _ in range(25):
            start = rng.randrange(len(text) + 1)
            end = min(start + rng.choice([0, 0, 1, 1, 5, 60]), len(text))
            new = rng.choice(["", junk(rng, 2), junk(rng, 2), "".join(rng.choices(lines, k=3))])
            before, where = set(file.items()), range_at(text, start, end)
            text = text[:start] + new + text[end:]
            delta = file.edit(where, new) if rng.random() < 0.6 else file.replace(text)
            assert file.text == text
            assert summary(file) == summary(load(text)), text
            assert set(file.items()) == before - set(delta.removed) | set(delta.added)
            assert set(file.items()) == {*file.tests, *(e for entries in file.by_shape.values() for e in entries)}
            assert [file.line(n) for n in range(text.count("\n") + 1)] == text.split("\n")


@pytest.mark.parametrize("neighbour", ["[en:N a] [ja:N b];", "+[en:N a]\n [ja:N b];", "> a => b"])
def test_one_slip_breaks_one_entry(neighbour):
    rng = Random(neighbour)
    whole = '+[en:VP:sem={X} ride:pos=v:* "a" [1:NP:sem=a|b]]\n [ja:VP [1:NP] に 乗る:*] @weight=2;'
    slips = [mutate(rng, whole, [*'[]:;#"*_=!|{}@ x\n：；］']) for _ in range(300)]
    for text in slips + [f"{whole[:at]};{whole[at:]}" for at in range(1, len(whole))]:
        first, *middle, last = load(f"{neighbour}\n{text}\n{neighbour}\n").items()
        assert (first.text, last.text) == (neighbour, neighbour), text
        assert sum(item.shape.problem is not None for item in middle) <= 1, text


@seeds
def test_any_word_can_be_written(seed):
    rng = Random(seed)
    for word in filter(None, (junk(rng, 3).replace("\n", "") for _ in range(100))):
        (item,) = load(f"[en:N {quote(word)}] [ja:N];").entries()
        assert [unquote(item.spell(each.token)) for each in item.shape.tree.source.words] == [word]

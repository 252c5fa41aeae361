import random
import re
from pathlib import Path

import pytest

from bunkei.project.editing import spliced
from bunkei.syntax.documents import Entry, PatternFile
from bunkei.syntax.formatting import format_patterns, format_table, space_changes
from bunkei.syntax.spans import Name
from bunkei.syntax.tables import parse_table
from random_text import entry, mutate


@pytest.mark.parametrize(
    ("written", "wanted"),
    [
        (
            " + [ en :N : f = a | b  x:*[1:N] ][ja:N\u3000猫 [1:N]]@name = x ;",
            "+[en:N:f=a|b x:* [1:N]] [ja:N 猫 [1:N]] @name=x;\n",
        ),
        ("-[en:N a]\n\t[ja:N b]\n;\n", "-[en:N a]\n [ja:N b];\n"),
        ('[en:N "a  b" # why\n  c]  [ja:N];#x \n', '[en:N "a  b" # why\n    c] [ja:N]; #x\n'),
        ("\n\n# a\n\n\n\n\n>[ N ]a  b=>c||d   # e\n\n", "# a\n\n\n> [N] a  b => c || d # e\n"),
        ("  [en:N  a] [ja:N   # broken\n[en:N  a] [ja:N];", "  [en:N  a] [ja:N   # broken\n[en:N a] [ja:N];\n"),
        (
            "[en:N a] [ja:N 猫];     # 1\n[en:N abc]  [ja:N x]; # 2\n",
            "[en:N a] [ja:N 猫];  # 1\n[en:N abc] [ja:N x]; # 2\n",
        ),
        ("[en:N a] [ja:N]; # 1\n[en:N abc] [ja:N];  # 2\n", "[en:N a] [ja:N]; # 1\n[en:N abc] [ja:N]; # 2\n"),
        (" \n", ""),
    ],
)
def test_layout_of_patterns(written, wanted):
    assert format_patterns(written, "en") == wanted


def test_layout_of_tables():
    written = "S   ={};     # a\nNoun={a   b} ; # b\n\nfeature  f=a|b\n |c;\nbroken  = {\n"
    assert (
        format_table(written)
        == "S    = { };     # a\nNoun = { a b }; # b\n\nfeature f = a | b\n    | c;\nbroken  = {\n"
    )


def plain(value, spell=lambda name: name.text):
    """Without offsets."""
    if isinstance(value, Name):
        return spell(value)
    if isinstance(value, tuple):
        return [plain(part, spell) for part in value]
    return None if type(value) is int else value


def meaning(text):
    found = []
    for item in PatternFile(Path("a.pat"), text, "en").items():
        if isinstance(item, Entry):
            found.append(plain(item.shape.tree, item.spell) if item.shape.tree else item.text)
        else:
            found.append(plain(item.test) if item.test else item.text)
    return found


def comments(text):
    return [found.rstrip() for found in re.findall(r"# ?note\d.*", text)]


def damaged(rng, makers):
    gaps = ["\n"] * 6 + [" ", "", "\n\n\n\n", "  \n  ", " # note1  a\n", "     #note2\n", "\n  # note3\n"]
    text = "".join(rng.choice(makers)() + rng.choice(gaps) for _ in range(rng.randint(1, 6)))
    whole = rng.random() < 0.4
    for _ in range(0 if whole else rng.randint(1, 3)):
        text = mutate(rng, text)
    return text, whole


def holds(old, new, formatter, whole):
    assert formatter(new) == new, old
    assert "".join(new.split()) == "".join(old.split()), old
    assert spliced(old, space_changes(old, new)) == new, old
    assert not whole or comments(new) == comments(old), old


@pytest.mark.parametrize("seed", range(4))
def test_patterns_keep_their_meaning(seed):
    rng = random.Random(seed)
    tests = [">a=>b\n", ">  [ N ] a  b =>  c||d  # note4\n", ">!x\n", "> C# =>\n", "> a=># b\n", "> a =>  # \n"]
    for _ in range(250):
        old, whole = damaged(rng, [lambda: entry(rng)] * 3 + [lambda: rng.choice(tests)])
        new = format_patterns(old, "en")
        assert meaning(new) == meaning(old), old
        holds(old, new, lambda text: format_patterns(text, "en"), whole)


@pytest.mark.parametrize("seed", range(4))
def test_tables_keep_their_meaning(seed):
    rng = random.Random(seed)
    forms = ["S = { } ;", "名詞 = { a b } ;", "feature = { a } ;", "feature f = a | b ;", "group long = a ;"]
    spaces = [" "] * 8 + ["   ", "\t", "\n", " # note5\n"]

    def said(text):
        table = parse_table(text)
        return [plain(statement) for statement in table.statements if not statement.broken], len(table.problems)

    for _ in range(250):
        old, whole = damaged(rng, [lambda: re.sub(" ", lambda _: rng.choice(spaces), rng.choice(forms))])
        new = format_table(old)
        assert said(new) == said(old), old
        holds(old, new, format_table, whole)

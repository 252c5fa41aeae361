import random

import pytest

from bunkei.ide.colouring import coloured
from bunkei.ide.folding import folds
from bunkei.ide.outline import MOST_ITEMS, outline
from bunkei.ide.searching import search
from bunkei.ide.tidying import format_edits
from bunkei.syntax.formatting import format_patterns
from pointing import Snippet

FILE = """\
# About this file.
# And more.

# == Animals ==
[en:N otter:pos=n] # inside
# still inside
  [ja:N カワウソ] @name=river-otter;
# [en:N seal] [ja:N アザラシ];
> [N] otter => カワウソ

# Verbs
+[en:V feed [1:N]] [ja:V [1:N] に やる];
[en:V oops
"""


def names(headings):
    return [(each.name, names(each.children)) if each.children else each.name for each in headings]


def test_outline_and_folds(tmp_path):
    snippet = Snippet(tmp_path, FILE)
    assert names(outline(snippet.context, snippet.document)) == [
        ("Animals", ["otter → カワウソ @river-otter", "> otter"]),
        ("Verbs", ["feed [N] → [N] に やる", "[en:V oops"]),
    ]
    expected = [(0, 1, "comment"), (3, 8, "region"), (4, 6, None), (10, 12, "region")]
    assert folds(snippet.context, snippet.document) == expected


def test_a_table_s_outline(tmp_path):
    snippet = Snippet(tmp_path, {"t.fdt": "N = {\n f };\nfeature f = a | b;\nfeature g = f;\ngroup h = a;"})
    assert names(outline(snippet.context, snippet.document)) == ["N", ("f", ["a", "b"]), "g", "h"]
    assert folds(snippet.context, snippet.document) == [(0, 1, None)]


def test_a_huge_file_has_a_capped_outline_and_can_still_be_searched(tmp_path):
    entries = "".join(f"[en:N w{n}:pos=n] [ja:N 本{n}];\n" for n in range(14_000))
    snippet = Snippet(tmp_path, f"# Words\n{entries}[en:N McBook] [ja:N 本];\n[en:N Post] [ja:N 郵便];")
    section, more = outline(snippet.context, snippet.document)
    assert (len(section.children), more.name) == (MOST_ITEMS, "… and 13,002 more")
    for query, best in {"本": "McBook → 本", "mcbook": "McBook → 本", "pos": "Post → 郵便"}.items():
        assert search(snippet.workspace, query)[0].heading.name == best


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("OTT", ["otter → カワウソ @river-otter"]),
        ("ウソ", ["otter → カワウソ @river-otter"]),
        ("@river", ["otter → カワウソ @river-otter"]),
        ("feed やる", ["feed [N] → [N] に やる"]),
        ("sem", ["sem", "subjectSem"]),
        ("V", ["V"]),
        ("seal", []),
        ("pos", []),
        ("(", []),
    ],
)
def test_search(tmp_path, query, expected):
    snippet = Snippet(tmp_path, {"a.pat": FILE, "t.fdt": "feature subjectSem = sem; feature sem = a | b;"})
    assert [match.heading.name for match in search(snippet.workspace, query)][: len(expected) or None] == expected


def test_colours(tmp_path):
    text = '# a\n+[en:N "#x":f={X} # b\n [1:N:*]] [ja:N 𠮷田 _] @name=long @weight=1.5; # c\n> C# => し # d\n[en:N:f=v'
    snippet = Snippet(tmp_path, text)

    def lines(first, last):
        found = coloured(snippet.context, snippet.document, first, last)
        return [" ".join(f"{line.text[t.start : t.end]}/{t.kind}" for t in line.tokens) for line in found]

    assert lines(0, 9) == [
        "# a/comment",
        '+/operator en/language N/category "#x"/word f/feature X/variable # b/comment',
        "1/index N/category */operator ja/language N/category 𠮷田/word _/keyword @name/keyword long/name "
        "@weight/keyword 1.5/number # c/comment",
        ">/keyword =>/operator し/word # d/comment",
        "N/category f/feature v/value",
    ]
    assert lines(2, 3) == lines(0, 9)[2:4]


@pytest.mark.parametrize("seed", range(20))
def test_formatting_agrees_with_the_command_line(tmp_path, seed):
    chance = random.Random(seed)
    lines = [f"[en:N w{n}] [ja:N 語];" for n in range(500)]
    untidy = ["", "\n\n\n", "  [en:N  a]\n[ja:N];", "[en:N a] [ja:N];      # b", "[en:N  broken", ">a=>b", " # c "]
    for _ in range(chance.randrange(6)):
        lines.insert(chance.choice([0, 64, 128, len(lines), chance.randrange(500)]), chance.choice(untidy))
    text = "\n".join(lines) + chance.choice(["", "\n", "\n\n"])
    snippet = Snippet(tmp_path, {"a.pat": text.encode()})
    path, edits = snippet.document.path, format_edits(snippet.context, snippet.document)
    edited = snippet.edited((path, where, lambda _, new=new: new) for where, new in edits)
    assert edited[path] == format_patterns(text, "en")
    assert all(not new.strip() for _, new in edits)

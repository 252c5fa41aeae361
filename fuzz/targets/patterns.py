"""Pattern files: entries, test lines, templates, edits, the formatter and the linter."""

from pathlib import Path

from bunkei.syntax.documents import PatternFile
from bunkei.syntax.entries import parse_entry, quote, unquote
from bunkei.syntax.expanded import problems_of
from bunkei.syntax.formatting import format_patterns
from bunkei.syntax.spans import Problem
from bunkei.syntax.tree import Tree
from fuzz.properties import checked, formats_safely, problems_lie_within, text_of

SEEDS = [
    text.encode()
    for text in (
        "[en:S [1:NP:sem={X}] swims:*] [ja:S [1:NP] は 泳ぐ:*:sem={X}] @name=a;\n[en:NP otter] [ja:NP 獺];\n",
        '+[en:S "C#" _ [1:N:sem!=a|b]] # why\n  [ja:S "\\""] [ja:S x] @weight=-1.5 @drop=1 @overrides=a;\n',
        "[en:S hi] [ja:S やあ];\n> hi => やあ || よう # note\n>! ho\n> [S] hi\n-[en:S [1:S]] [ja:S [1:S]];",
        'template t(en, ja, w=0)\n  [en:S $en "${en}s":sem=$ja] [ja:S $jaする $$] @weight=$w;\nend\n'
        'use t(a b, "x,y", 1);\nuse t(, c);\n',
    )
]
WORDS = [*'[]:;#"*_=|{}$>\n：；］\u3000\u200b\u3099\u2028', "[en:", "[ja:", "[1:S]", ":*", "!=", "=>", "||", "\n> "]
WORDS += ["@name=", "@weight=", "@drop=", "@overrides=", "template ", "\nend\n", "\nuse t(", ");", "${en}", "pos=v"]


def holds(data: bytes) -> None:
    text = text_of(data)
    file = _file(text)
    assert file.text == text
    for entry in file.entries():
        # The shortcut through shapes must agree with parsing the entry itself.
        parsed = parse_entry(entry.text)
        assert isinstance(parsed, Tree) == (entry.shape.tree is not None)
        problems_lie_within([parsed] if isinstance(parsed, Problem) else [], entry.text)
    for line in file.tests:
        problems_lie_within([line.parsed] if isinstance(line.parsed, Problem) else [], line.text)
    for directive in file.directives:
        problems_lie_within(problems_of(directive), directive.text)

    edited = _file(text[: len(text) // 2] + text[len(text) // 2 + 1 :])
    edited.replace(text)
    assert [item.range for item in edited.items()] == [item.range for item in file.items()]

    formatted = _file(formats_safely(text, lambda text: format_patterns(text, "en")))
    assert _sound(formatted) == _sound(file)
    for word in text.split()[:3]:
        tree = parse_entry(f"[en:S {quote(word)}] [ja:S x];")
        assert isinstance(tree, Tree), word
        assert [unquote(each.token.text) for each in tree.source.words] == [word]
    checked({"bunkei.toml": 'source = "en"\ntarget = "ja"\n', "main.pat": text})


def _file(text: str) -> PatternFile:
    return PatternFile(Path("main.pat"), text, "en")


def _sound(file: PatternFile) -> list[str]:
    return ["".join(entry.text.split()) for entry in file.entries() if entry.shape.tree]

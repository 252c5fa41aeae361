import re
from pathlib import Path

ROOT = Path(__file__).parent.parent


def test_possessive_groups_are_safe_on_early_python_3_11():
    """See the invariants in docs/architecture.md."""
    files = [*ROOT.glob("server/**/*.py"), *ROOT.glob("grammar_spec/*.lark")]
    groups = [
        (file.name, line)
        for file in files
        for line in file.read_text("utf-8").split("\n")
        for match in re.finditer(r"(\|\(\?!\))?\)(?:[*+?]|\{[\d,{}]*\})\+", line)
        if not match[1]
    ]
    assert files
    assert groups == []

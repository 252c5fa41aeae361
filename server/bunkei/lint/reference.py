"""The rules' documentation, as one rule's page and as the whole reference."""

import re
import sys

from bunkei.lint.rule import Rule
from bunkei.lint.rules import all_rules

_EXAMPLE = re.compile(r"```(\w+) ?(\w*)\n(.*?)```", re.DOTALL)
_FILES = {"pat": "patterns", "fdt": "table", "toml": "bunkei.toml"}
_INTRODUCTION = """\
# Rules

<!-- Written from the rules' docstrings by: python -m bunkei.lint.reference > docs/rules.md -->

`bunkei rule CODE` prints any section of this page. Only errors fail `bunkei check`; with `--strict`, warnings do too.

To switch a rule off or regrade it, name it in `bunkei.toml`. Projects that extend this one inherit the setting.

```toml
[rules]
unused-feature = "off"        # or "error", "warning", "info", "hint"
```

To silence rules for one entry, test line or table statement, put a comment on one of its lines, or alone on the line
before it.

```pat
# bunkei: ignore[unreachable-category, undeclared-category]
[en:Title Dr.] [ja:Title 博士];
```

| rule | level | reports |
|---|---|---|"""


def rules() -> list[Rule]:
    return sorted(all_rules().values(), key=lambda rule: rule.code)


def summary(rule: Rule) -> str:
    return " ".join((rule.documentation or "").split("\n\n")[0].split())


def page(rule: Rule) -> str:
    """For a terminal."""

    def indented(example: re.Match[str]) -> str:
        return "\n    ".join([_caption(example), *example[3].splitlines()])

    return f"{rule.code} ({rule.severity})\n\n{_EXAMPLE.sub(indented, rule.documentation or '').strip()}"


def markdown() -> str:
    def fenced(example: re.Match[str]) -> str:
        return f"{_caption(example)}\n\n```{example[1]}\n{example[3]}```"

    rows = [f"| [{rule.code}](#{rule.code}) | {rule.severity} | {summary(rule)} |" for rule in rules()]
    sections = [f"\n## {rule.code}\n\n{_EXAMPLE.sub(fenced, rule.documentation or '').strip()}" for rule in rules()]
    return "\n".join([_INTRODUCTION, *rows, *sections])


def _caption(example: re.Match[str]) -> str:
    return f"{example[2].capitalize() or 'With'} {_FILES.get(example[1], example[1])}:"


if __name__ == "__main__":
    sys.stdout.buffer.write(f"{markdown()}\n".encode())

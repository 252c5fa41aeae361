"""A rule or level that does not exist, under `[rules]` or in a `# bunkei: ignore[…]` comment.

That setting or code has no effect. Everything else works as usual.

```toml wrong
[rules]
unused-featuer = "off"
```

```toml right
[rules]
unused-feature = "off"
```

```pat
[en:S hello] [ja:S こんにちは];
```
"""

from collections.abc import Callable, Iterator
from functools import partial

from bunkei.lint.context import Context, Watcher
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.rules import all_rules
from bunkei.lint.settings import LEVELS, place_of, settings_of
from bunkei.lint.spelling import listing, misspelt
from bunkei.lint.suppression import Directive, all_directives
from bunkei.syntax.documents import Block, Delta, Document, PatternFile


class _Comments(Watcher):
    """Reads each block once. An edit to a comment changes no item, but it does replace the block."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._files: dict[PatternFile, tuple[set[Block], dict[Block, list[Directive]]]] = {}

    def changed(self, delta: Delta, keys: set[str]) -> None:
        pass

    def wrong(self, file: PatternFile) -> dict[Block, list[Directive]]:
        read, wrong = self._files.get(file, (set(), {}))
        blocks = set(file.blocks)
        wrong = {block: found for block, found in wrong.items() if block in blocks}
        for block in blocks - read:
            if found := [directive for directive in all_directives(block.text) if _is_wrong(directive)]:
                wrong[block] = found
        self._files[file] = blocks, wrong
        return wrong


def check(context: Context, document: Document) -> Findings:
    if isinstance(document, PatternFile):
        for block, found in context.watcher(_Comments).wrong(document).items():
            yield from _comments(found, partial(_in_block, block))
    elif document not in context.rule_files:
        yield from _comments(all_directives(document.text), partial(Place, document))
        yield from _settings(document, settings_of(document).get("rules", {}))


def _is_wrong(directive: Directive) -> bool:
    return not directive.codes or any(code.text not in all_rules() for code in directive.codes)


def _in_block(block: Block, start: int, end: int) -> Place:
    """Counted from an item if there is one, since an offset in the file would need the file's whole text."""
    if block.items:
        return Place(block.items[0], start - block.items[0].start, end - block.items[0].start, in_text=True)
    before = sum(len(other.text) for other in block.file.blocks[: block.file.blocks.index(block)])
    return Place(block.file, before + start, before + end)


def _comments(directives: list[Directive], place: Callable[[int, int], Place]) -> Iterator[Finding]:
    for start, end, codes in directives:
        if not codes:
            yield Finding("name the rules to silence, as in '# bunkei: ignore[duplicate-pattern]'", place(start, end))
        yield from (_unknown(code.text, place(code.start, code.end)) for code in codes if code.text not in all_rules())


def _settings(document: Document, rules: object) -> Iterator[Finding]:
    if not isinstance(rules, dict):
        message = "'rules' is a table: write [rules], and under it lines such as unused-feature = \"off\""
        yield Finding(message, place_of(document, "rules"))
        return
    advice = f"the levels are {listing(LEVELS)}"
    for code, level in rules.items():
        if code in ("source", "target", "start", "extends", "encoding", "dictionaries", "recovery", "memory"):
            yield Finding(f"'{code}' has no effect under [rules]; move it above that line", place_of(document, code))
        elif code not in all_rules():
            yield _unknown(code, place_of(document, code))
        elif not isinstance(level, str):
            yield Finding(f"'{code}' takes a level in quotes; {advice}", place_of(document, code))
        elif level not in LEVELS:
            yield misspelt(f"unknown level '{level}'", place_of(document, code, level), level, LEVELS, advice)


def _unknown(code: str, place: Place) -> Finding:
    return misspelt(f"there is no rule '{code}'", place, code, all_rules(), "'bunkei rule' lists them")


RULE = Rule("unknown-rule", "warning", __doc__, document=check, local=True)

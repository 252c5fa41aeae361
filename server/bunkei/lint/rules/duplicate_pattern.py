"""The same entry again in one dictionary.

Spacing, the order of features, the names of variables, the numbers of children and the letter case of source words
make no difference. It is reported on the later entry, which is safe to remove.

```pat wrong
[en:S otter:pos=n:*] [ja:S カワウソ];
[en:S Otter:*:pos=n] [ja:S カワウソ];
```

```pat right
[en:S otter:pos=n:*] [ja:S カワウソ];
```
"""

from collections.abc import Sequence

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import Schema
from bunkei.model.words import fold
from bunkei.syntax.documents import Entry


def check(context: Context, key: str) -> Findings:
    grammar = context.grammar
    for learned in grammar.learned:
        yield from _repeated(context, learned.dictionary.index.get(key, ()))
    entries = [entry for d in grammar.dictionaries if not d.model for entry in d.index.get(key, ())]
    schemas = [schema for entry in entries if (schema := grammar.schema(entry.shape))]
    if len({schema.signature for schema in schemas}) == len(entries):
        return
    if len({(s.signature, _last_word(s, entry)) for s, entry in zip(schemas, entries, strict=True)}) == len(entries):
        return
    grammar.shed()
    first: dict[object, Pattern] = {}
    for pattern in grammar.bucket(key):
        if len(pattern.pool) > 1 and (earlier := first.setdefault(pattern.identity, pattern)) is not pattern:
            yield _finding(pattern.entry, earlier.entry)


def _repeated(context: Context, entries: Sequence[Entry]) -> Findings:
    """A learned dictionary has too many senses to compile, so they are compared as they are written."""
    if len({entry.text for entry in entries}) < len(entries):
        first: dict[str, Entry] = {}
        for entry in sorted(entries, key=context.grammar.order):
            if (earlier := first.setdefault(entry.text, entry)) is not entry:
                yield _finding(entry, earlier)


def _finding(entry: Entry, earlier: Entry) -> Finding:
    remedy = Remedy("Remove the duplicate", True, ((Place.whole(entry)._replace(with_line=True), ""),))
    related = ((Place.whole(earlier), "the first one"),)
    return Finding("this entry repeats an earlier one", Place.whole(entry), (remedy,), related)


def _last_word(schema: Schema, entry: Entry) -> str:
    """Of the first target side. It tells most senses apart without compiling them."""
    token = next((element.token for element in reversed(schema.targets[0].elements) if element.token), None)
    return fold(entry.spell(token)) if token else ""


RULE = Rule("duplicate-pattern", "warning", __doc__, bucket=check)

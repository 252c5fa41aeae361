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

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.model.patterns import Pattern
from bunkei.model.schemas import Schema
from bunkei.model.words import fold
from bunkei.syntax.documents import Entry


def check(context: Context, key: str) -> Findings:
    grammar = context.grammar
    entries = [entry for dictionary in grammar.dictionaries for entry in dictionary.index.get(key, ())]
    schemas = [schema for entry in entries if (schema := grammar.schema(entry.shape))]
    if len({schema.signature for schema in schemas}) == len(entries):
        return
    if len({(s.signature, _last_word(s, entry)) for s, entry in zip(schemas, entries, strict=True)}) == len(entries):
        return
    grammar.shed()
    first: dict[object, Pattern] = {}
    for pattern in grammar.bucket(key):
        if len(pattern.pool) > 1 and (earlier := first.setdefault(pattern.identity, pattern)) is not pattern:
            related = ((Place.whole(earlier.entry), "the first one"),)
            remedy = Remedy("Remove the duplicate", True, ((Place.whole(pattern.entry)._replace(with_line=True), ""),))
            yield Finding("this entry repeats an earlier one", Place.whole(pattern.entry), (remedy,), related)


def _last_word(schema: Schema, entry: Entry) -> str:
    """Of the first target side. It tells most senses apart without compiling them."""
    token = next((element.token for element in reversed(schema.targets[0].elements) if element.token), None)
    return fold(entry.spell(token)) if token else ""


RULE = Rule("duplicate-pattern", "warning", __doc__, bucket=check)

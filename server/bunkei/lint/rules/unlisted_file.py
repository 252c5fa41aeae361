"""A file of patterns that belongs to no dictionary.

When the manifest has `dictionaries`, only the files and folders named there are used. A file of nothing but test
lines need not be listed.

```toml wrong
dictionaries = []
```

```toml right
dictionaries = ["example.pat"]
```

```pat
[en:S hello] [ja:S こんにちは];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.syntax.documents import Document, PatternFile


def check(context: Context, document: Document) -> Findings:
    if isinstance(document, PatternFile) and document.by_shape and document not in context.grammar.ranks:
        message = f"this file's patterns are not used; add {document.path.name} to 'dictionaries' in bunkei.toml"
        yield Finding(message, Place.whole(next(document.entries())))


RULE = Rule("unlisted-file", "warning", __doc__, document=check)

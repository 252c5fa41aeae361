"""A file of patterns that belongs to no dictionary.

When the manifest has `dictionaries`, only the files and folders named there are used. A file of nothing but test
lines and templates need not be listed.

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
from bunkei.syntax.sheets import Sheet


def check(context: Context, document: Document) -> Findings:
    if not isinstance(document, PatternFile) or isinstance(document, Sheet) or document in context.grammar.ranks:
        return
    uses = (directive for directive in document.statements() if not directive.is_template)
    if first := next(document.entries(), None) or next(uses, None):
        message = f"this file's patterns are not used; add {document.path.name} to 'dictionaries' in bunkei.toml"
        yield Finding(message, Place.whole(first))


RULE = Rule("unlisted-file", "warning", __doc__, document=check)

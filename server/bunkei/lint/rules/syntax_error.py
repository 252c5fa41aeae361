"""Text that the grammar of the language does not allow.

The message says what was expected. The entry is left out of translation, and the entries around it still load.
Tables, post-generator rules and `bunkei.toml` are checked too. A missing `;` or `]`, and full-width punctuation
from an input method, have safe fixes.

```pat wrong
[en:S hello] [ja:S こんにちは]
[en:S goodbye] [ja:S さようなら];
```

```pat right
[en:S hello] [ja:S こんにちは];
[en:S goodbye] [ja:S さようなら];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import defects_of
from bunkei.syntax.documents import Document, PatternFile
from bunkei.syntax.expanded import problems_of
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Problem

CODE = "syntax-error"


def check_shape(context: Context, shape: Shape) -> Findings:
    return [Finding.of(shape, shape.problem)] if shape.problem else defects_of(CODE)(context, shape)


def check_document(context: Context, document: Document) -> Findings:
    yield from context.found_in_setup(CODE, document)
    if isinstance(document, PatternFile):
        yield from (Finding.of(line, line.parsed) for line in document.tests if isinstance(line.parsed, Problem))
        yield from (Finding.of(each, problem) for each in document.directives for problem in problems_of(each))
    elif parsed := context.tables.get(document) or context.rule_files.get(document):
        yield from (Finding.of(document, problem) for problem in parsed.problems)


RULE = Rule(CODE, "error", __doc__, shape=check_shape, document=check_document, local=True)

"""A head mark or a feature that has become a word, or part of one, because its `:` is missing.

On the source side the pattern never matches, and on a target side the text shows in the translation. The full-width
`＊` and `＝` count too. To mean the word as it stands, put it in quotes.

```pat wrong
[en:S otter pos=n] [ja:S カワウソ*];
```

```pat right
[en:S otter:pos=n] [ja:S カワウソ:*];
```
"""

import re
import unicodedata

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.words import Written
from bunkei.syntax.entries import quote

_FEATURE = re.compile(r"(?:[0-9]+\.)?(\w[\w.\-]*)!?=(?:\w[\w.\-]*(?:\|\w[\w.\-]*)*|\{\w[\w.\-]*\})")
_STARRED = re.compile(r"[^*＊]*\w[*＊]")


def slip(context: Context, written: Written) -> Finding | None:
    text = written.text
    if written.is_quoted:
        return None
    quoted = Remedy.replace(written.place, quote(text, always=True))
    if _STARRED.fullmatch(text):
        fix = Remedy(f"Change to '{text[:-1]}:*'", False, ((written.part(len(text) - 1, len(text)), ":*"),))
        message = f"the '{text[-1]}' is part of this word; the head mark is written '{text[:-1]}:*'"
        return Finding(message, written.place, (quoted,) if written.side.head else (fix, quoted))
    plain = unicodedata.normalize("NFKC", text)
    if (feature := _FEATURE.fullmatch(plain)) and feature[1] in context.table.features:
        before = written.entry.text[: written.place.start]
        space = len(before) - len(before.rstrip(" \t\u3000"))
        fix = Remedy(f"Change to ':{plain}'", False, ((written.part(-space, len(text)), f":{plain}"),))
        if before.rstrip().endswith("]"):
            message = f"'{text}' is read as a word; a child's feature goes inside its brackets, as ':{plain}'"
            return Finding(message, written.place, (quoted,))
        return Finding(f"'{text}' is read as a word; a feature is written ':{plain}'", written.place, (fix, quoted))
    return None


def check(context: Context, words: list[Written]) -> Findings:
    return filter(None, (slip(context, written) for written in words))


RULE = Rule("missing-colon", "warning", __doc__, words=check)

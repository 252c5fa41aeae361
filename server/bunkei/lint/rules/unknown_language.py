"""A language code in `bunkei.toml` that has no support and looks like a slip, such as `jp` or `eng`.

If the entries or the parent project have the right code, that is used. If they have the same slip, the language gets
the plain defaults, and nothing is inflected. Other codes without support are not reported.

```toml wrong
target = "jp"
```

```toml right
target = "ja"
```

```pat
[en:S hello] [ja:S こんにちは];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.settings import meant_language, place_of, settings_of
from bunkei.syntax.documents import Document


def check(context: Context, document: Document) -> Findings:
    settings = settings_of(document)
    for key, used in (("source", context.translator.source.code), ("target", context.translator.target.code)):
        code = settings.get(key)
        if isinstance(code, str) and (meant := meant_language(code)):
            place, message = place_of(document, key, code), f"there is no support for the language '{code}'"
            if used == code:
                yield Finding(f"{message}, so it is not inflected; did you mean '{meant}', here and in entries?", place)
            else:
                yield Finding(f"{message}; did you mean '{used}'?", place, (Remedy.replace(place, used, safe=True),))


RULE = Rule("unknown-language", "warning", __doc__, document=check, local=True)

"""A source word that the tokeniser never produces.

A bare word matches one token, and the tokeniser cuts this one into several, so the pattern never matches. Write the
tokens apart, or put the word in quotes, where it may span several. `n't` and `'s` are tokens of their own. In
Japanese, where the cuts depend on the sentence, only words with ASCII punctuation are reported.

```pat wrong
[en:S don't go] [ja:S 行かないで];
```

```pat right
[en:S do n't go] [ja:S 行かないで];
```
"""

import re
from functools import lru_cache

from bunkei.languages import Language
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.rules import look_alike, missing_colon
from bunkei.lint.words import Written
from bunkei.model.words import fold
from bunkei.syntax.entries import quote

# Some tokens exist only in company: a clitic after its host, "no." before a number, an initial before a name.
_COMPANY = ("{}", "do{}", "{} 1", "{} Smith")
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


def check(context: Context, words: list[Written]) -> Findings:
    for written in words:
        tokens = _cut(context.translator.source, written.text) if written.is_source and not written.is_quoted else ()
        if not tokens or missing_colon.slip(context, written):
            continue
        if not any(written in covered for covered, _ in look_alike.slips(words)):
            apart, quoted = " ".join(map(quote, tokens)), quote(written.text, always=True)
            message = f"'{written.text}' is {len(tokens)} tokens, so this never matches; write {apart} or {quoted}"
            # Features go to the last token either way, but only quotes keep them on the word as a whole.
            spellings = (quoted, apart) if written.word.end > written.word.token.end else (apart, quoted)
            yield Finding(message, written.place, tuple(Remedy.replace(written.place, new) for new in spellings))


@lru_cache(maxsize=4096)
def _cut(language: Language, word: str) -> tuple[str, ...]:
    """The tokens of a word that is never one token."""
    key = fold(word)
    if not language.sentence_separator and not _PUNCTUATION.search(key):
        return ()
    tokens = tuple(token.text for token in language.tokenise(word) if token.end > token.start)
    texts = (company.format(spelling) for spelling in (word, word.title(), word.upper()) for company in _COMPANY)
    if len(tokens) < 2 or any(fold(token.text) == key for text in texts for token in language.tokenise(text)):
        return ()
    return tokens


RULE = Rule("unmatchable-word", "warning", __doc__, words=check)

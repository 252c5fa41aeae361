"""A test line's expectation fails.

The message gives the translation that came out and, if the sentence did not parse, the words that no pattern has.

```pat wrong
[en:S hello] [ja:S こんにちは];
> Hello. => おはよう。
```

```pat right
[en:S hello] [ja:S こんにちは];
> Hello. => こんにちは。
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.outcomes import Outcome
from bunkei.lint.rule import Findings, Rule
from bunkei.syntax.documents import TestLine
from bunkei.syntax.mistakes import either
from bunkei.syntax.testlines import expecting


def check(context: Context, line: TestLine, outcome: Outcome) -> Findings:
    test = line.test
    if test is None or outcome.passes(test) or (test.category and test.category.text not in context.builders):
        return
    if test.must_not_parse:
        yield Finding(f"this must not parse, but does, as '{outcome.translation}'", Place.of(line, test.sentence))
        return
    expected = either([f"'{translation.text}'" for translation in test.expected])
    place = Place(line, test.expected[0].start, test.end)
    change = expecting(line.text, test, outcome.translation)
    remedies = (Remedy("Accept this translation", False, ((Place(line, *change[:2]), change.text),)),) if change else ()
    yield Finding(f"expected {expected}, got '{outcome.translation}'{_cause(outcome)}", place, remedies)


def _cause(outcome: Outcome) -> str:
    if outcome.over_budget:
        return "; the sentence is too long or ambiguous to parse whole"
    if outcome.status == "partial" and outcome.unknown:
        return "; no pattern has " + either([f"'{word}'" for word in outcome.unknown])
    return {"partial": "; the sentence does not parse", "recovered": "; only recovery parses it"}.get(
        outcome.status, ""
    )


RULE = Rule("test-mismatch", "error", __doc__, test=check)

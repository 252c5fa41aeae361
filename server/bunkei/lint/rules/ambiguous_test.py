"""A test line whose translation only file order decides.

It passes today, but moving a pattern or renaming a file would change it. Settle the `priority-conflict` between the
patterns that it names.

```pat wrong
[en:S seal:pos=n:*] [ja:S アザラシ];
[en:S seal:pos=n:*] [ja:S 印鑑];  # bunkei: ignore[priority-conflict]
> seal => アザラシ
```

```pat right
[en:S seal:pos=n:*] [ja:S アザラシ];
[en:S seal:pos=n:*] [ja:S 印鑑] @weight=-1;
> seal => アザラシ
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Witness
from bunkei.lint.outcomes import Outcome
from bunkei.lint.rule import Findings, Rule
from bunkei.syntax.documents import TestLine


def check(context: Context, line: TestLine, outcome: Outcome) -> Findings:
    if line.test is None or line.test.must_not_parse:
        return
    for tie in outcome.conflicts[:1]:
        chosen, other = tie.translations
        message = f"only file order makes this '{chosen}' and not '{other}'"
        related = (Place.whole(tie.winner), f"gives '{chosen}'"), (Place.whole(tie.loser), f"gives '{other}'")
        witness = Witness(tie.text, tie.category, tie.translations)
        yield Finding(message, Place.of(line, line.test.sentence), (), related, witness)


RULE = Rule("ambiguous-test", "warning", __doc__, test=check)

"""Only file order decides between two patterns.

Some phrase has two parses that are equal in dictionary, marks, number of patterns and weight, and that translate
differently; or two entries pool their target sides, and the later one is never chosen. The witness is such a phrase,
confirmed by the engine. It is reported on the later pattern. Mark the general pattern `-`, rank the senses with
`@weight`, or give them conditions that no phrase meets at once.

```pat wrong
[en:S seal:pos=n:*] [ja:S アザラシ];
[en:S seal:pos=n:*] [ja:S 印鑑];
```

```pat right
[en:S seal:pos=n:*] [ja:S アザラシ];
[en:S seal:pos=n:*] [ja:S 印鑑] @weight=-1;
```
"""

from bunkei.lint.conflicts.remedies import lower_weight, mark_general
from bunkei.lint.conflicts.rivalry import Rivalry
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule


def check(context: Context) -> Findings:
    results = context.watcher(Rivalry).results()
    for conflict in results.conflicts.values():
        winner, loser, witness = conflict.winner, conflict.loser, conflict.witness
        own = [entry for entry in (winner, loser) if entry.file in context.own]
        if not own:
            continue
        here = max(own, key=context.grammar.order)
        rival, ours, theirs = (winner, 1, 0) if here is loser else (loser, 0, 1)
        said = witness.translations
        if conflict.is_pooled:
            lead = "an earlier entry has the same source side, and its target side is always chosen"
        else:
            lead = (
                f"only file order decides between this pattern and {'an earlier' if here is loser else 'another'} one"
            )
        message = f"{lead}: '{witness.text}' is '{said[ours]}' by this and '{said[theirs]}' by that"
        remedies = mark_general(context, winner, loser) + lower_weight(context, loser)
        related = ((Place.whole(rival), f"the rival, which gives '{said[theirs]}'"),)
        yield Finding(message, Place.whole(here), remedies, related, witness)


RULE = Rule("priority-conflict", "warning", __doc__, project=check, searches=True)

"""A pattern that loses wherever it matches.

Within its own dictionary, an override, a mark or a shorter parse always beats it. A lesser sense ranked by `@weight`, a
pattern that an earlier dictionary replaces, and a `-` pattern that new words would reach are doing what was meant, and
are not reported. Usually a `+` belongs on the detailed pattern, or a `-` on the general one.

```fdt
S = { };
Noun = { sem };
```

```pat wrong
+[en:S open:pos=v:* [1:Noun]] [ja:S [1:Noun] を 開ける:pos=v:*];
[en:S open:pos=v:* [1:Noun:sem=text]] [ja:S [1:Noun] を 開く:pos=v:*];
[en:Noun atlas:pos=n:sem=text:*] [ja:Noun 地図帳];
[en:Noun gate:pos=n:*] [ja:Noun 門];
```

```pat right
-[en:S open:pos=v:* [1:Noun]] [ja:S [1:Noun] を 開ける:pos=v:*];
[en:S open:pos=v:* [1:Noun:sem=text]] [ja:S [1:Noun] を 開く:pos=v:*];
[en:Noun atlas:pos=n:sem=text:*] [ja:Noun 地図帳];
[en:Noun gate:pos=n:*] [ja:Noun 門];
```
"""

from bunkei.lint.conflicts.remedies import mark_general
from bunkei.lint.conflicts.rivalry import Rivalry
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule

_CAUSES = {
    2: "another overrides it",
    3: "a parse with fewer '-' patterns wins",
    4: "a parse with more '+' patterns wins",
    5: "a parse with fewer patterns wins",
}


def check(context: Context) -> Findings:
    for loser, winner, step, witness in context.watcher(Rivalry).results().shadows.values():
        actual, own = witness.translations
        example = f"'{witness.text}' is '{actual}'" + (f", not '{own}'" if own != actual else " without it")
        message = f"this pattern is never used, since wherever it matches, {_CAUSES[step]}: {example}"
        remedies = mark_general(context, winner, loser) if step != 2 else ()
        yield Finding(message, Place.whole(loser), remedies, ((Place.whole(winner), "the winner"),), witness)


RULE = Rule("shadowed-pattern", "warning", __doc__, project=check, searches=True)

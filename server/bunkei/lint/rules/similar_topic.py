"""A topic that looks like a misspelling of another.

Topics are not declared, so a slip makes a new one, and its senses are not preferred when the topic meant is chosen. Of
two topics that differ in letter case or by one slip of the fingers, the one on fewer patterns is reported.

```pat wrong
[en:S bond:pos=n:*] [ja:S 債券] @topic=finance;
[en:S share:pos=n:*] [ja:S 株] @topic=finanse;
```

```pat right
[en:S bond:pos=n:*] [ja:S 債券] @topic=finance;
[en:S share:pos=n:*] [ja:S 株] @topic=finance;
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.topics import Topics
from bunkei.model.words import fold

_SHORT = 4
"""Names up to this length differ by one letter without any slip: law and lab, food and foot."""


def check(context: Context) -> Findings:
    uses = context.watcher(Topics).uses
    own = {topic: [use for use in found if use[0].file in context.own] for topic, found in uses.items()}

    def standing(topic: str) -> tuple[object, ...]:
        """A parent's spelling comes first, since it cannot be changed from here, and then the manifest's."""
        first = min(context.grammar.order(entry) for entry, _ in uses[topic])
        return len(own[topic]) == len(uses[topic]), topic not in context.grammar.topics, -len(uses[topic]), first, topic

    ranked = sorted(uses, key=standing)
    for n, topic in enumerate(ranked):
        context.translator.pause()
        if len(own[topic]) == len(uses[topic]) and (meant := next((t for t in ranked[:n] if _alike(topic, t)), None)):
            message = f"'{topic}' makes a topic of its own; did you mean '{meant}'?"
            for entry, name in own[topic]:
                place = Place.of(entry, name)
                yield Finding(message, place, (Remedy.replace(place, meant),))


def _alike(one: str, other: str) -> bool:
    from rapidfuzz.distance import OSA

    a, b = fold(one), fold(other)
    if a == b or OSA.distance(a, b, score_cutoff=1) > 1:
        return a == b
    if any(letter.isdigit() for letter in set(a) ^ set(b)) or min(len(a), len(b)) < 3:
        return False
    return sorted(a) == sorted(b) or f"{a}s" == b or f"{b}s" == a or (a[0] == b[0] and max(len(a), len(b)) > _SHORT)


RULE = Rule("similar-topic", "warning", __doc__, project=check)

"""A category that no pattern builds.

A pattern with such a child can never match. The categories of test lines, post-generator rules and the manifest's
`start` are checked too.

```pat wrong
[en:S hello [1:Nmae]] [ja:S こんにちは [1:Nmae]];
[en:Name Aki] [ja:Name アキ];
```

```pat right
[en:S hello [1:Name]] [ja:S こんにちは [1:Name]];
[en:Name Aki] [ja:Name アキ];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Owner, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.spelling import misspelt
from bunkei.syntax.documents import Document, PatternFile
from bunkei.syntax.postgen import CATEGORY
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import Name


def check_shape(context: Context, shape: Shape) -> Findings:
    if shape.tree is None:
        return
    for child in shape.tree.source.children:
        if child.category.text not in context.builders:
            twins = [c.category for side in shape.tree.targets for c in side.children if c.number[0] == child.number[0]]
            # If the sides disagree, index-mismatch has already said so.
            if all(twin.text == child.category.text for twin in twins):
                yield undefined(context, shape, child.category, *twins)
    for child in (child for side in shape.tree.targets for child in side.children if child.variable):
        if child.category.text not in context.builders:
            yield undefined(context, shape, child.category)


def check_document(context: Context, document: Document) -> Findings:
    uses: list[tuple[Owner, Name]] = []
    if isinstance(document, PatternFile):
        uses = [(line, line.test.category) for line in document.tests if line.test and line.test.category]
    elif document in context.rule_files:
        features = context.rule_files[document].features
        uses = [(document, value) for f in features if f.name.text == CATEGORY for value in f.values]
    elif (place := context.start_place) and place.owner is document:
        uses = [(document, Name(context.translator.start, place.start, place.end))]
    return [undefined(context, owner, name) for owner, name in uses if name.text not in context.builders]


def undefined(context: Context, owner: Owner, name: Name, *twins: Name) -> Finding:
    message = f"no pattern builds the category {name.text}"
    finding = misspelt(message, Place.of(owner, name), name.text, sorted(context.builders), "write one that does")
    remedies = tuple(
        remedy._replace(changes=tuple((Place.of(owner, each), remedy.changes[0][1]) for each in (name, *twins)))
        for remedy in finding.remedies
    )
    return finding._replace(remedies=remedies)


RULE = Rule("undefined-category", "error", __doc__, shape=check_shape, document=check_document)

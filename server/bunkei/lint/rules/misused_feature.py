"""A string or subtree feature in a place where it does nothing.

Strings and subtrees are worked out after parsing, so they are no conditions on a source side; a string can be one after
a target side's category. A subtree feature takes only a variable, which it shares only with other subtree features, and
does not stand on a word. `subtree` belongs on a source child, and a target word is spelt by `baseForm`, not `lemma`.

```fdt
S = { };
Noun = { counter };
feature counter = string;
```

```pat wrong
[en:S one [1:Noun:counter=冊]] [ja:S [1:Noun] 一冊];
[en:Noun:counter=冊 book] [ja:Noun 本];
```

```pat right
[en:S one [1:Noun]] [ja:S:1.counter=冊 [1:Noun] 一冊] [ja:S [1:Noun] 一つ];
[en:Noun:counter=冊 book] [ja:Noun 本];
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place, Remedy
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.shared import append_to_table, plain_name
from bunkei.model.table import LEMMA
from bunkei.syntax.postgen import BASE_FORM
from bunkei.syntax.shapes import Shape
from bunkei.syntax.tree import SUBTREE, Child, Feature, Side, Tree, Word


def check(context: Context, shape: Shape) -> Findings:
    if (tree := shape.tree) is None:
        return
    found = []
    for side, owner, feature in tree.features():
        name, on_source = plain_name(feature).text, side is tree.source
        if name == LEMMA and isinstance(owner, Word) and not on_source and not _is_read_by_a_rule(context):
            place = Place.of(shape, feature.name)
            message = f"'{LEMMA}' does nothing on a target word; '{BASE_FORM}' replaces its spelling"
            found.append(Finding(message, place, (Remedy.replace(place, BASE_FORM),)))
        elif message := _of_subtree(context, owner, feature, on_source) or (
            _of_string(context, shape, owner, feature) if on_source else ""
        ):
            found.append(Finding(message, Place(shape, feature.name.start, feature.end)))
    yield from found or _mixed(context, shape, tree)


def _is_read_by_a_rule(context: Context) -> bool:
    return any(feature.name.text == LEMMA for file in context.rule_files.values() for feature in file.features)


def _of_subtree(context: Context, owner: Side | Word | Child, feature: Feature, on_source: bool) -> str:
    name = plain_name(feature).text
    if name not in context.table.subtrees:
        return ""
    if feature.variable is None:
        return f"'{name}' holds a subtree, so it takes only a variable, as in {name}={{O}}"
    if feature.name.text == SUBTREE and not (on_source and isinstance(owner, Child)):
        return f"'{SUBTREE}' stores a child of the source side; here, use a feature declared as 'feature f = subtree;'"
    return f"'{name}' holds a subtree, which a word cannot have" if isinstance(owner, Word) else ""


def _of_string(context: Context, shape: Shape, owner: Side | Word | Child, feature: Feature) -> str:
    name = feature.name.text
    if name not in context.table.strings or feature.variable or isinstance(owner, Side):
        return ""
    lead = f"'{name}' is a string, so it is no condition on a source side"
    if isinstance(owner, Child):
        written = shape.text[feature.name.start : feature.end]
        return f"{lead}; write {owner.number.text}.{written} after a target side's category"
    if name == LEMMA:
        return f"{lead}; write the word itself"
    return lead if name in context.grammar.analyser_features else ""


def _mixed(context: Context, shape: Shape, tree: Tree) -> Findings:
    table = context.table
    uses = [(f.variable.text, plain_name(f)) for _, _, f in tree.features() if f.variable]
    subtrees = {variable for variable, name in uses if name.text in table.subtrees}
    for variable, name in uses:
        if variable in subtrees and name.text in table.features and name.text not in table.subtrees:
            is_free = not (table.values(name.text) or name.text in table.strings or name.text in table.built_in)
            line = f"feature {name.text} = subtree;"
            remedies = append_to_table(context, f"Declare '{name.text}' as a subtree", line) if is_free else ()
            message = f"{{{variable}}} holds a subtree, which '{name.text}' cannot"
            yield Finding(message + f"; declare '{line}'" * is_free, Place.of(shape, name), remedies)


RULE = Rule("misused-feature", "error", __doc__, shape=check)

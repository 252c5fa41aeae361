"""Completion in a feature definition table."""

import re

from bunkei.ide.completion import offers
from bunkei.ide.completion.offers import Offer
from bunkei.lint.context import Context
from bunkei.model.table import LEMMA, STRING
from bunkei.syntax.tree import SUBTREE

_NAME = r"\w[\w.\-]*"
# The last `name =` starts the statement, whether or not the one before it has its `;`.
_STATEMENT = re.compile(rf"(?<![\w.\-])(?:(feature|group)\s+)?({_NAME})\s*=([^=;]*)\Z")
_TYPES = {
    STRING: "The feature carries any name or quoted text, such as a verb's prefix.",
    SUBTREE: "The feature carries a stored child, to be generated somewhere else.",
}


def in_table(context: Context, before: str, after: str) -> list[Offer]:
    if "#" in before.rpartition("\n")[2]:
        return []
    table = context.table
    before = re.sub("#.*", "", before).rpartition(";")[2]
    if opening := re.search(r"(?<![\w.\-])(feature|group)[ \t]+\Z", before):
        declared = {s.name.text for _, s in table.declarations if s.kind == "feature" and s.members}
        return (
            offers.features(context, sorted(table.features - {LEMMA, SUBTREE}), declared)
            if opening[1] == "feature"
            else []
        )
    statement = _STATEMENT.search(before)
    if statement is None or re.search(r"\}\s*\n\s*\Z", before):
        return [
            *offers.categories(context, sorted(context.builders.keys() - table.keeps.keys())),
            offers.keyword("feature", "Declares a feature's values: feature sem = human | animal;", "feature "),
            offers.keyword("group", "Names some values: group animate = human | animal;", "group "),
        ]
    kind, name, members = statement.groups()
    rest = re.split("[;}]" if kind is None else "[;\n]", re.sub("#.*", "", after))[0]
    listed = {name, *re.findall(_NAME, f"{members} {rest if '=' not in rest else ''}")}
    if kind is None:
        return (
            offers.features(context, sorted(table.features - {SUBTREE}), listed)
            if "{" in members and "}" not in members
            else []
        )
    if members.strip() and not members.rstrip().endswith("|"):
        return []
    if kind == "feature":
        aliases = [] if members.strip() else [f for f in sorted(table.features) if table.values(f)]
        types = [] if members.strip() else [offers.keyword(*row) for row in _TYPES.items()]
        return offers.values_named(context, table.groups, listed) + offers.features(context, aliases, listed) + types
    # A group's values belong to one feature, which those so far give away.
    known = [names for feature in sorted(table.features) if (names := table.names(feature))]
    related = [names for names in known if not (listed - {name}).isdisjoint(names)] or known
    return offers.values_named(context, (value for names in related for value in names), listed)

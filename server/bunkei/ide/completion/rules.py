"""Completion in post-generator rules."""

import re

from bunkei.ide.completion import offers
from bunkei.ide.completion.offers import Offer
from bunkei.lint.context import Context
from bunkei.syntax.postgen import ATTRIBUTES, BASE_FORM, CATEGORY
from bunkei.syntax.postgen_xml import CHILDREN, TAG

_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
_WRITTEN = re.compile(r"""(\w+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')""")
_OPEN_TAG = re.compile(r"""<(\w+)((?:\s+\w+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s+(?:(\w+)\s*=\s*["']([^"'<>]*))?\Z""")
_CHOICES = {"DIR": ("LtoR", "RtoL"), "TYPE": ("NEAREST", "FARTHEST"), "NOT": ("true", "false")}


def in_rules(context: Context, before: str, after: str) -> list[Offer]:
    before = _COMMENT.sub("", before)
    if "<!--" in before:
        return []
    parents: list[str] = []
    for tag in TAG.finditer(before):
        if tag[1] and tag[2] in parents:
            del parents[parents.index(tag[2]) :]
        elif not tag[1] and not tag[3]:
            parents.append(tag[2])
    parent = parents[-1] if parents else ""
    if before.endswith("</"):
        return [Offer(parent, "keyword", text=parent + ">" * (not after.startswith(">")))] if parent else []
    if before.endswith("<"):
        return [Offer(name, "keyword", "element") for name in CHILDREN.get(parent, ("Rule",))]
    opened = _OPEN_TAG.match(before, max(before.rfind("<"), 0))
    if opened is None:
        return []
    element, earlier, attribute, so_far = opened.groups()
    written = {m[1]: m[2] or m[3] or "" for m in _WRITTEN.finditer(f"{earlier} {re.split('[<>]', after)[0]}")}
    if attribute is None:
        required, optional = ATTRIBUTES.get(element, ((), ()))
        has_value = after.lstrip().startswith("=")
        return [
            Offer(
                name,
                "keyword",
                "required" if name in required else "optional",
                snippet=f'{name}="$1"' * (not has_value),
            )
            for name in required + optional
            if name not in written
        ]
    if attribute in _CHOICES:
        return [Offer(choice, "value", attribute) for choice in _CHOICES[attribute]]
    if element == "Feature" and attribute == "NAME":
        category = [offers.keyword(CATEGORY, "The category of the phrase.")] if parent == "Scope" else []
        return category + offers.features(context, sorted(context.table.features))
    if element == "Feature" and attribute == "VALUE":
        name, listed = written.get("NAME", ""), [value.strip() for value in so_far.split("|")]
        if name == CATEGORY:
            return [offer for offer in offers.categories(context) if offer.label not in listed]
        return offers.values(context, name, listed) if name and name != BASE_FORM else []
    if attribute in ("COPYFROM", "AFTER", "BEFORE") or (element, attribute) == ("EditedLeaf", "ID"):
        rule = re.split(r"<Rule\b", before[: opened.start()])[-1] + re.split(r"</?Rule\b", after)[0]
        leaves = re.findall(r"""<OriginalLeaf\b[^<>]*?\bID\s*=\s*["']([^"']+)""", rule)
        return [Offer(leaf, "variable", "original leaf") for leaf in dict.fromkeys(leaves)]
    return []

"""Post-generator rules: reading them, linting them and running them."""

from bunkei.syntax.postgen import parse_rules
from fuzz.properties import checked, problems_lie_within, text_of

_RULE = """<Rule NAME="r"><StartLeaf><Feature NAME="baseForm" VALUE="猫|&#124;"/></StartLeaf>
<Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="S"/></Scope>
<Unless><Feature NAME="pos" VALUE="v" NOT="true"/></Unless>
<OriginalLeaves><OriginalLeaf ID="1" DIR="RtoL"/><OriginalLeaf ID="2" BEFORE="1"/></OriginalLeaves>
<EditedLeaves><EditedLeaf ID="1" COPYFROM="2" DELTA="-1"><Feature NAME="tense" VALUE="past"/></EditedLeaf>
</EditedLeaves></Rule>"""
SEEDS = [
    text.encode()
    for text in (
        _RULE,
        _RULE.replace(' NOT="true"', ""),
        f'<?xml version="1.0"?><!-- why --><Rules>{_RULE}</Rules>',
        '<!DOCTYPE r [<!ENTITY e "x">]><Rule NAME=“&e;”><![CDATA[x]]></Rule>',
    )
]
WORDS = [*"<>/&\"'=|“\n\ufeff", "<!--", "-->", "<?", "?>", "<Rule NAME='x'>", "</Rule>", "&amp;", "&#x0;", "&#xD800;"]
WORDS += [' AFTER="1"', ' DELTA="2"', ' COPYFROM="1"', '<Feature NAME="baseForm" VALUE="x"/>', "<!ENTITY", "<Unless>"]
_PATTERNS = "[en:S cats] [ja:S 猫 が 走る:pos=v];\n> cats\n"


def holds(data: bytes) -> None:
    text = text_of(data)
    parsed = parse_rules(text)
    problems_lie_within(parsed.problems, text)
    assert all(text[rule.start : rule.end].startswith("<Rule") for rule in parsed.rules)
    assert all(0 <= each.name.start <= each.name.end <= len(text) for each in parsed.features)
    if parsed.rules:
        checked({"main.pat": _PATTERNS, "main.postgen.xml": text}).translator.translate("cats")

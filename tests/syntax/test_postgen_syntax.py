import re
from pathlib import Path

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from bunkei.syntax.postgen import parse_rules
from bunkei.syntax.spans import replaced

RULE = """<Rule NAME="𠮷">
<StartLeaf><Feature NAME="mood" VALUE="問 | R&amp;D"/></StartLeaf>
<Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="S" NOT="true"/></Scope>
<OriginalLeaves>
<OriginalLeaf ID="a" DIR="RtoL"/>
<OriginalLeaf ID="b" AFTER="a"/>
</OriginalLeaves>
<EditedLeaves>
<EditedLeaf ID="a" COPYFROM="b" DELTA="-1"/>
</EditedLeaves>
</Rule>
"""


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("", 0),
        ("<Rules/>", 0),
        (RULE * 2, 2),
        (f'\ufeff<?xml version="1.0" encoding="Shift_JIS"?><!-- {RULE} --><All v="1">{RULE}</All>', 1),
    ],
)
def test_layouts(text, count):
    parsed = parse_rules(text)
    assert not parsed.problems
    assert [text[rule.start : rule.end] for rule in parsed.rules] == [RULE.strip()] * count
    assert len(parsed.features) == 2 * count


def test_feature_offsets():
    mood, category = parse_rules(RULE).features
    assert [RULE[name.start : name.end] for name in (mood.name, *mood.values)] == ["mood", "問", "R&amp;D"]
    assert mood.values[1].text == "R&D"
    assert (mood.negated, mood.on_scope, category.negated, category.on_scope) == (False, False, True, True)


@pytest.mark.parametrize("layout", ["{0}{1}{0}", "<Rules>{1}{0}{0}</Rules>", "{1}{0}{0}", "<R>{0}{0}{1}</R>"])
@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("<Rule ", "<Rul ", 0, "did you mean Rule?"),
        ("</Rule>", "", 0, "expected </Rule>"),
        (' NAME="𠮷"', "", 0, "expected NAME"),
        ("StartLeaf", "StartLef", 1, "did you mean StartLeaf?"),
        ("</StartLeaf>", "", 1, "expected </StartLeaf>"),
        ("</Scope>", "</Scop>", 2, "expected </Scope>"),
        ('D"/>', 'D">', 1, "expected />"),
        ("&amp;", "&x;", 1, "Entities"),
        ("問", "", 1, "each side"),
        ("FARTHEST", "FAR", 2, "NEAREST or FARTHEST"),
        ("DIR", "dir", 4, "did you mean DIR?"),
        ('"RtoL"', '"RtoL', 4, "both quotes"),
        ('"RtoL"/>', '"RtoL"', 4, "expected >"),
        ('"RtoL"', '"up"', 4, "LtoR or RtoL"),
        ('ID="b"', 'ID="a"', 5, "duplicate"),
        ('AFTER="a"', 'AFTER="b"', 5, "earlier"),
        ("<EditedLeaves>", "<EditedLeaves><!-- oh", 7, "-->"),
        ("<EditedLeaves>", "<EditedLeaves>oh", 7, "not the text"),
        ('COPYFROM="b"', 'COPYFROM="c"', 8, "expected a or b"),
        ('COPYFROM="b"', "", 8, "baseForm"),
        ("-1", "x", 8, "whole number"),
    ],
)
def test_a_mistake_costs_one_problem_on_its_line(layout, old, new, line, says):
    broken = RULE.replace(old, new)
    text = layout.format(RULE, broken)
    parsed = parse_rules(text)
    (problem,) = parsed.problems
    assert says in problem.message
    assert text.count("\n", len(layout.split("{1}")[0].format(RULE)), problem.start) == line
    assert len(parsed.rules) == 2


@pytest.mark.parametrize(
    ("text", "says"),
    [(re.sub('"(.*?)"', r"“\1”", RULE), "curly"), (RULE.replace("<Feature", "< Feature"), "no space")],
)
def test_typography_is_repaired(text, says):
    (problem,) = parse_rules(text).problems
    assert says in problem.message
    assert replaced(text, problem.repair) == RULE


def test_a_dtd_is_refused():
    parsed = parse_rules(f'<!DOCTYPE Rules [\n<!ENTITY x "y">\n]>\n<Rules>{RULE}</Rules>')
    assert ["DTD" in problem.message for problem in parsed.problems] == [True]
    assert len(parsed.rules) == 1


def test_the_reference_examples_load():
    page = (Path(__file__).parents[2] / "grammar_spec/post-generator.md").read_text(encoding="utf-8")
    parsed = parse_rules("".join(re.findall(r"```xml(.*?)```", page, re.DOTALL)))
    assert (len(parsed.rules), parsed.problems) == (2, ())


PIECES = st.sampled_from([*"<>/\"'&|=“\0\ud800", "<!--", "<Rule>", "</Rule>", "<![CDATA[", "&#9999999;"]) | st.text()


@seed(1)
@settings(max_examples=200, deadline=None, database=None)
@given(st.lists(st.tuples(st.integers(0, 2 * len(RULE)), st.integers(0, 30), PIECES), max_size=4))
def test_parsing_never_raises(changes):
    text = f"<Rules>{RULE * 2}</Rules>"
    for at, length, piece in changes:
        text = text[:at] + piece + text[at + length :]
    assert all(0 <= problem.start <= problem.end <= len(text) for problem in parse_rules(text).problems)

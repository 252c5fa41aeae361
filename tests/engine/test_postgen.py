import pytest

from bunkei.engine.postgen import PostGenerator
from bunkei.engine.target import TargetNode, TargetWord
from bunkei.model.features import NO_FEATURES, Features, value_of
from bunkei.syntax.postgen import parse_rules


def tree(text):
    """`(S a:pos=n (VP b ) )`"""
    stack = [TargetNode("", NO_FEATURES)]
    for token in text.split():
        name, *pairs = token.lstrip("(").split(":")
        features = Features.named(**dict(pair.split("=") for pair in pairs))
        if token == ")":
            stack.pop()
        elif token.startswith("("):
            stack[-1].children.append(node := TargetNode(name, features))
            stack.append(node)
        else:
            stack[-1].children.append(TargetWord(name, features))
    return stack[0].children[0]


def f(value, name="baseForm", more=""):
    return f'<Feature NAME="{name}" VALUE="{value}" {more}/>'


def original(name, features="", more=""):
    return f'<OriginalLeaf ID="{name}" {more}>{features}</OriginalLeaf>'


def put(name, source=None, delta=0, features=""):
    copy = f'COPYFROM="{source}"' if source else ""
    return f'<EditedLeaf ID="{name}" {copy} DELTA="{delta}">{features}</EditedLeaf>'


def rule(start, originals, edited, more=""):
    return (
        f'<Rule NAME="r"><StartLeaf>{start}</StartLeaf>{more}<OriginalLeaves>{originals}</OriginalLeaves>'
        f"<EditedLeaves>{edited}</EditedLeaves></Rule>"
    )


def run(xml, text, value=value_of):
    parsed, root = parse_rules(xml), tree(text)
    assert not parsed.problems
    edits = PostGenerator(parsed.rules, value).apply(root)
    return " ".join(word.text for word in root.words()), edits, root


A, VERB = f("a"), f("v", "pos")
ONLY_A = original(1, A)


def mark_last_verb(kind):
    scope = f'<Scope TYPE="{kind}">{f("VP", "category")}</Scope>'
    return rule(A, ONLY_A + original(2, VERB, 'DIR="RtoL"'), put(1, 1) + put(2, 2) + put(2, None, 1, f("!")), scope)


@pytest.mark.parametrize(
    ("xml", "text", "expected"),
    [
        (mark_last_verb("NEAREST"), "(VP (VP a u:pos=v v:pos=v ) w:pos=v )", "a u v ! w"),
        (mark_last_verb("FARTHEST"), "(VP (VP a v:pos=v ) w:pos=v )", "a v w !"),
        (mark_last_verb("NEAREST"), "(S (VP a v:pos=v ) (VP a w:pos=v ) )", "a v ! a w !"),
        (mark_last_verb("NEAREST"), "(S a v:pos=v (VP a ) )", "a v a"),
        (rule(A, ONLY_A, put(1, 1) + put(1, 1, 1)), "(S a b a )", "a a b a a"),
        (rule(A, ONLY_A, ""), "(S a b a )", "b"),
        (rule(A, ONLY_A, put(1, 1, 2)), "(S a b c )", "b a c"),
        (rule(A, ONLY_A, put(1, 1, -9)), "(S b c a )", "a b c"),
        (rule(A, ONLY_A, put(1, None, 2, f("y")) + put(1, None, 1, f("x"))), "(S a b )", "x y b"),
        (rule(A, original(2) + ONLY_A, put(1, 2) + put(2, 1)), "(S a (N b ) c )", "b a c"),
        (rule(A, ONLY_A + original(2, A, 'AFTER="1"'), put(1, 1)), "(S a b a a )", "a b a"),
        (rule(A, original(2, VERB) + original(1, A, 'AFTER="2"'), put(1, 1)), "(S u:pos=v b v:pos=v a )", "u b a"),
        (rule(A, ONLY_A + original(2, "", 'BEFORE="1"'), ""), "(S a b )", "a b"),
        (rule(A, ONLY_A, put(1, 1) + put(1, None, 1, f("x")), f"<Unless>{f('x')}</Unless>"), "(S a a )", "a x a"),
        (rule(A, original(1, f("v|n", "pos", 'NOT="true"')), ""), "(S b:pos=v a:pos=n c )", "b a"),
        (rule(A, original(1, f("N", "category")), ""), "(S a (N b ) )", "a"),
        (rule(A, ONLY_A, put(1, 1, 0, f("b"))) + rule(f("b"), original(1, f("b")), ""), "(S a c )", "c"),
        (rule(f("b"), original(1, f("b")), "") + rule(A, ONLY_A, put(1, 1, 0, f("b"))), "(S a c )", "b c"),
    ],
)
def test_edits(xml, text, expected):
    assert run(xml, text)[0] == expected


def test_an_edit_records_its_scope():
    (edit,) = run(mark_last_verb("NEAREST"), "(S b (VP a v:pos=v ) )")[1]
    assert (edit.rule.name, edit.before, edit.after) == ("r", ("a", "v"), ("a", "v", "!"))


def test_groups_expand_and_features_go_over_the_copy():
    group = f("open", "pos")
    xml = rule(group, original(1, group), put(1, 1, 0, f("past", "tense")))
    root = run(xml, "(S a:pos=v:tense=present )", lambda names: value_of(["n", "v"] if "open" in names else names))[2]
    assert root.words()[0].features is Features.named(pos="v", tense="past")

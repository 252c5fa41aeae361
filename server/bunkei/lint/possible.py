"""Whether the dictionaries can build a category with given features.

It follows heads down from the category, by shapes alone. Where it cannot be sure it says yes, so a no is a proof.
"""

from collections.abc import Collection, Iterable, Iterator

from bunkei.lint.context import Context
from bunkei.lint.spelling import nearest
from bunkei.model.features import ANYTHING, bit, names_of
from bunkei.model.schemas import Constraints, Schema
from bunkei.syntax.shapes import Shape

Test = tuple[str, int, bool]
Goal = tuple[str, tuple[Test, ...]]
_MOST_GOALS = 500
_MOST_DEPTH = 40


def merged(*groups: Iterable[Test]) -> tuple[Test, ...]:
    tests: dict[str, tuple[int, bool]] = {}
    for name, allowed, required in (test for group in groups for test in group):
        before, needed = tests.get(name, (ANYTHING, False))
        tests[name] = before & allowed, needed or required
    return tuple((name, *test) for name, test in sorted(tests.items()))


class Possible:
    """Good until the next edit."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._answers: dict[Goal, bool] = {}
        self._asking: set[Goal] = set()
        self._meanings: dict[tuple[str, int], int] = {}

    def can_build(self, category: str, tests: tuple[Test, ...]) -> bool:
        goal = category, tests
        if goal in self._asking or len(self._asking) > _MOST_DEPTH:
            return True
        if goal not in self._answers:
            self._context.translator.pause()
            self._asking.add(goal)
            self._answers[goal] = self._search(goal)
            self._asking.remove(goal)
        return self._answers[goal]

    def values_named(self, features: Collection[str]) -> int:
        """The values of these features that a table or a pattern mentions."""
        table, grammar = self._context.table, self._context.grammar
        declared = [table.values(feature) for feature in features]
        if all(declared):
            return table.value(value for values in declared for value in values)
        trees = [shape.tree for shape in grammar.shapes if shape.tree]
        return table.value(
            v.text for t in trees for _, _, f in t.features() if f.name.text in features for v in f.values
        )

    def _search(self, first: Goal) -> bool:
        goals, seen = [first], {first}
        for category, tests in goals:
            shapes = self._context.builders.get(category)
            if shapes is None or len(goals) > _MOST_GOALS or self._answers.get((category, tests)):
                return True
            for shape in shapes:
                for goal in self._needs(shape, category, tests):
                    if goal is None:
                        return True
                    if goal not in seen:
                        seen.add(goal)
                        goals.append(goal)
        return False

    def _needs(self, shape: Shape, category: str, tests: tuple[Test, ...]) -> Iterator[Goal | None]:
        """What the head child must be for this shape to pass the tests; None if it passes anyway; nothing if never."""
        context = self._context
        schema = context.grammar.schema(shape)
        if schema is None:
            wanted = [
                value for name, value, required in tests if required and name not in context.grammar.analyser_features
            ]
            if all(value < 0 or any(name in shape.text for name in names_of(value)) for value in wanted):
                yield None
            return
        if any(required and not context.table.is_kept(category, name) for name, _, required in tests):
            return
        rest = self._beyond(schema, schema.left, [test for test in tests if context.table.is_kept(category, test[0])])
        if rest is None:
            return
        head = None if schema.head is None else schema.elements[schema.head]
        if head is not None and head.category is not None and rest:
            own = head.constraints.tests
            # A head whose own conditions fail is reported there, and must not be blamed on its users too.
            yield head.category, merged(rest, own if own and self.can_build(head.category, own) else ())
            return
        if head is not None and rest:
            analysed = [test for test in rest if test[0] in context.grammar.analyser_features]
            if any(required and not allowed for _, allowed, required in merged(analysed, head.constraints.tests)):
                return
            rest = self._beyond(schema, head.constraints, [test for test in rest if test not in analysed])
        if rest is not None and not any(required for _, _, required in rest):
            yield None

    def _beyond(self, schema: Schema, written: Constraints, tests: list[Test]) -> list[Test] | None:
        """The tests that the features given here leave open, or None if they fail one."""
        rest = []
        for test in tests:
            name, allowed, _ = test
            if any(feature == name and self._may_carry(schema, variable, test) for feature, variable in written.takes):
                continue
            given = next((value for feature, value in written.sets if feature == name), None)
            if given is None:
                rest.append(test)
            elif not allowed & self._as_meant(name, given):
                return None
        return rest

    def _may_carry(self, schema: Schema, variable: int, test: Test) -> bool:
        carriers = [
            (e.category, f) for e in schema.elements for f, shared in e.constraints.shares if shared == variable
        ]
        table = self._context.table
        return not carriers or any(
            category is None
            or not table.is_kept(category, feature)
            or self.can_build(category, ((feature, test[1], True),))
            for category, feature in carriers
        )

    def _as_meant(self, feature: str, value: int) -> int:
        """A misspelt value counts as the one meant, since it has its own diagnostic."""
        if (feature, value) not in self._meanings:
            values, meant = self._context.table.values(feature), value
            for name in names_of(value) if values and value > 0 else ():
                if name not in values and (near := nearest(name, values)):
                    meant |= bit(near)
            self._meanings[feature, value] = meant
        return self._meanings[feature, value]

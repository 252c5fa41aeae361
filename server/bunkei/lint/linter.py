"""Keeps a project's findings up to date, redoing after an edit only what depends on it.

`diagnostics` runs the quick checks and adds what the slow ones last said. `catch_up` runs the slow ones; it may be
stopped at any moment, and goes on from there the next time.
"""

from collections.abc import Iterable, Iterator, Mapping

from bunkei.lint import capping
from bunkei.lint.blaming import blamed
from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Diagnostic, Finding, Severity, resolve
from bunkei.lint.outcomes import Outcome, question_of
from bunkei.lint.rule import Rule
from bunkei.lint.rules import all_rules
from bunkei.lint.suppression import is_silenced
from bunkei.lint.words import is_plain, plain_until, unusual_words
from bunkei.syntax.documents import Block, Delta, Document, Entry, Item, PatternFile, TestLine
from bunkei.syntax.shapes import Shape
from bunkei.syntax.spans import range_at

Found = tuple[Rule, Finding]


class Linter:
    def __init__(self, context: Context, levels: Mapping[str, Severity | None]) -> None:
        """`levels` regrades rules; None switches one off."""
        self.context = context
        self.outcomes = context.outcomes
        self._levels = levels
        self._rules = [
            rule for rule in all_rules().values() if levels.get(rule.code, True) and (context.is_whole or rule.local)
        ]
        self._categories: frozenset[str] = frozenset()
        self._of_shapes: dict[Shape, list[Found]] = {}
        self._of_words: dict[Entry, list[Found]] = {}
        self._word_checks = [(rule, rule.words) for rule in self._rules if rule.words]
        # The words of a learned dictionary are those of its corpus, however odd.
        self._spelt = {
            file: None for file in context.pattern_files if self._word_checks and not context.is_learned(file)
        }
        self._unread = [block for file in self._spelt for block in file.blocks]
        self._stale_entries: dict[Entry, None] = {}
        self._of_buckets: dict[str, list[Found]] = {}
        self._stale_buckets: set[str] | None = None
        self._of_project: dict[str, list[Finding]] = {}
        self._stale_rules = [rule for rule in self._rules if rule.project]
        self._has_looked = True
        self._of_tests: dict[TestLine, tuple[Outcome, list[Found]]] = {}

    def changed(self, delta: Delta, keys: set[str]) -> None:
        """Takes note of an edit to a pattern file, which touched these keys of the index."""
        if self._stale_buckets is not None:
            self._stale_buckets |= keys
        for item in delta.added:
            if isinstance(item, Entry) and item.file in self._spelt:
                self._stale_entries[item] = None
        for item in delta.removed:
            if isinstance(item, Entry):
                self._stale_entries.pop(item, None)
                self._of_words.pop(item, None)
            if isinstance(item, TestLine):
                self._of_tests.pop(item, None)
                self.outcomes.drop([question_of(item.test)] if item.test else [])
            elif isinstance(item, Entry) and item.shape not in self.context.grammar.shapes:
                self._of_shapes.pop(item.shape, None)
        self._stale_rules = [rule for rule in self._rules if rule.project]
        self._has_looked = False

    @property
    def searches(self) -> bool:
        """Whether a rule that needs the search for conflicts is on."""
        return any(rule.searches for rule in self._rules)

    def prepare(self) -> None:
        """The checks that need neither that search nor a test line."""
        self._check_entries()
        self._check_shapes(self.context.own_shapes())
        for rule in [rule for rule in self._stale_rules if not rule.searches]:
            self._check_project(rule)
            self._stale_rules.remove(rule)

    def _check_entries(self) -> None:
        while self._unread:
            self.context.translator.pause()
            self._read(self._unread.pop())
        self._check_buckets()

    def catch_up(self) -> None:
        context = self.context
        self._check_entries()
        for file in context.pattern_files:
            self.run_tests(file.tests)
        while self._stale_rules:
            self._check_project(self._stale_rules[-1])
            self._stale_rules.pop()

    def check_recent(self, document: Document) -> None:
        """A first look at what the last edits did, for use while `catch_up` is still under way."""
        if self._stale_buckets is None or self._has_looked:
            return
        self._check_buckets()
        self.context.is_hasty = True
        try:
            for rule in self._stale_rules:
                self._check_project(rule)
        finally:
            self.context.is_hasty = False
        self.run_tests(document.tests if isinstance(document, PatternFile) else ())
        self._has_looked = True

    def _check_project(self, rule: Rule) -> None:
        assert rule.project is not None
        self.context.translator.pause()
        self._of_project[rule.code] = list(rule.project(self.context))

    def run_tests(self, lines: Iterable[TestLine]) -> None:
        rules = [(rule, rule.test) for rule in self._rules if rule.test]
        for line in lines if rules else ():
            if (test := line.test) is not None:
                outcome = self.outcomes.get(question_of(test))
                if line not in self._of_tests or self._of_tests[line][0] is not outcome:
                    found = [(rule, f) for rule, check in rules for f in check(self.context, line, outcome)]
                    self._of_tests[line] = outcome, found

    def diagnostics(self, document: Document, capped: bool = True) -> list[Diagnostic]:
        findings = blamed(self.context, document, self._findings)
        if capped and self._levels.get(capping.CODE, True) and capping.is_too_many(document, findings):

            def silenced(rule: Rule, finding: Finding) -> bool:
                return is_silenced(rule.code, document, *self._lines(document, finding, None))

            return capping.capped(self.context, document, findings, self._levels, silenced)
        found = [
            resolve(rule.code, self._levels.get(rule.code) or rule.severity, finding, entry)
            for rule, finding, entry in capping.occurrences(document, findings)
            if not is_silenced(rule.code, document, *self._lines(document, finding, entry))
        ]
        return sorted(found, key=lambda diagnostic: diagnostic.order)

    def _lines(self, document: Document, finding: Finding, entry: Item | None) -> tuple[int, int]:
        """The first and last line of the entry, test line or statement that a finding is in."""
        owner, start, end = entry or finding.place.owner, finding.place.start, finding.place.end
        if isinstance(owner, Item):
            where = owner.range
        else:
            statements = self.context.tables[document].statements if document in self.context.tables else ()
            start, end = next(((s.start, s.end) for s in statements if s.start <= start < s.end), (start, end))
            where = range_at(document.text, start, end)
        return where.start.line, where.end.line

    def _findings(self, document: Document) -> Iterator[Found]:
        found = [(r, f) for r in self._rules if r.document for f in r.document(self.context, document)]
        found += [(rule, finding) for rule in self._rules for finding in self._of_project.get(rule.code, ())]
        shapes: Mapping[Shape, Iterable[Entry]] = {}
        if isinstance(document, PatternFile):
            shapes = document.by_shape
            found += self._check_shapes(shapes)
            while self._stale_entries:
                self._check_words(self._stale_entries.popitem()[0])
            found += [pair for pairs in self._of_words.values() for pair in pairs]
            found += [pair for pairs in self._of_buckets.values() for pair in pairs]
            found += [pair for line in document.tests if line in self._of_tests for pair in self._of_tests[line][1]]
        for rule, finding in found:
            owner = finding.place.owner
            if isinstance(owner, Shape):
                if owner in shapes:
                    yield rule, finding
            elif owner is document or (isinstance(owner, Item) and owner.file is document and owner.is_present):
                yield rule, finding

    def _check_shapes(self, shapes: Iterable[Shape]) -> list[Found]:
        context, known = self.context, self._of_shapes
        if self._categories != context.builders.keys():
            self._categories = frozenset(context.builders)
            known.clear()
        checks = [(rule, rule.shape) for rule in self._rules if rule.shape]
        found = []
        for shape in shapes:
            if shape not in known:
                known[shape] = [(rule, finding) for rule, check in checks for finding in check(context, shape)]
            found += known[shape]
        return found

    def _read(self, block: Block) -> None:
        """An edit may have replaced the block by now, and moved those of its entries that are left."""
        if not is_plain(block):
            for item in block.items:
                if isinstance(item, Entry) and item.is_present:
                    self._check_words(item)

    def _check_words(self, entry: Entry) -> None:
        text = entry.text
        if plain_until(text, 0, len(text)) < len(text) and (words := list(unusual_words(entry))):
            found = [(rule, finding) for rule, check in self._word_checks for finding in check(self.context, words)]
            if found:
                self._of_words[entry] = found

    def _check_buckets(self) -> None:
        context = self.context
        own = [d for d in context.grammar.dictionaries if any(file in context.own for file in d.files)]
        if self._stale_buckets is None:
            self._stale_buckets = {key for dictionary in own for key in dictionary.crowded}
        checks = [(rule, rule.bucket) for rule in self._rules if rule.bucket]
        while self._stale_buckets:
            context.translator.pause()
            key = self._stale_buckets.pop()
            crowded = any(key in dictionary.crowded for dictionary in own)
            found = [(rule, finding) for rule, check in checks for finding in check(context, key)] if crowded else []
            if found:
                self._of_buckets[key] = found
            else:
                self._of_buckets.pop(key, None)

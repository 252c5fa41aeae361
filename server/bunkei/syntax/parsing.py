"""Runs the Lark grammars, and turns what Lark raises into a value."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar, cast

from bunkei.resources import GRAMMARS
from bunkei.syntax.spans import Name

if TYPE_CHECKING:
    from lark import Lark

T = TypeVar("T")


class Failure(NamedTuple):
    at: int
    """Where the first token that does not fit starts; the length of the text if it ended too early."""
    expected: frozenset[str]
    last_end: int
    """Where the last token that did fit ends."""


class Parser(Generic[T]):
    """A grammar, loaded at first use. `builder` has a method for each rule, which is given the rule's parts."""

    def __init__(self, file: str, start: str, builder: Callable[[], object]) -> None:
        self._file, self._start, self._builder = file, start, builder

    @cached_property
    def _lark(self) -> Lark:
        from lark import Lark

        grammar = (GRAMMARS / self._file).read_text("utf-8")
        return Lark(grammar, start=self._start, parser="lalr", transformer=self._builder())

    def parse(self, text: str) -> T | Failure:
        lark = self._lark
        from lark import UnexpectedInput

        try:
            return cast(T, lark.parse(text))
        except UnexpectedInput:
            return self._failure(text)

    def _failure(self, text: str) -> Failure:
        """LALR notices a mistake only after reducing, so step through again and ask what could really follow."""
        from lark import UnexpectedInput

        parser = self._lark.parse_interactive(text)
        state = parser.parser_state
        stack, last_end, at = list(state.state_stack), 0, len(text)
        try:
            for token in cast(Any, parser.lexer_thread).lex(state):
                parser.feed_token(token)
                stack, last_end = list(state.state_stack), token.end_pos or 0
        except UnexpectedInput as error:
            at = error.pos_in_stream or 0
        states = state.parse_conf.states
        expected = (name for name in states[stack[-1]] if name.isupper() and _accepts(states, stack, name))
        return Failure(at, frozenset(expected), last_end)


def _accepts(states: Any, stack: list[Any], terminal: str) -> bool:
    stack = stack.copy()
    while terminal in states[stack[-1]]:
        action, rule = states[stack[-1]][terminal]
        if action.name == "Shift":
            return True
        del stack[len(stack) - len(rule.expansion) :]
        stack.append(states[stack[-1]][rule.origin.name][1])
    return False


def name_of(token: Any) -> Name:
    """A Lark token as a name. Decomposed and composed spellings are one name."""
    text = token.value
    return Name(text if text.isascii() else unicodedata.normalize("NFC", text), token.start_pos, token.end_pos)

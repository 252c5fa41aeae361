"""What a user does in the editor, timed over LSP."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from random import Random
from time import perf_counter, sleep

from .client import Client, Json, connected, position
from .report import Row, latency, megabytes, require, under

GRAMMAR, VOCABULARY, TESTS = "grammar.pat", "vocabulary.pat", "tests.pat"
MARKER = "ゑ"
"""No generated grammar has it, so a translation that has it shows an edit."""
RULES = {"with words": "[en:NP the ", "with no words": "[en:S "}
"""How the grammar patterns that get edited begin."""
_VISIBLE = 40
_SLIPS = (("x", "unknown-feature"), ("]", "syntax-error"))


def line_of(lines: list[str], beginning: str) -> int:
    return next(n for n, line in enumerate(lines) if line.startswith(beginning))


def _shows(code: str, line: int, expected: bool, diagnostics: list[Json]) -> bool:
    return any(d["code"] == code and d["range"]["start"]["line"] == line for d in diagnostics) == expected


def keystrokes(client: Client, lines: list[str], number: int, rng: Random, pauses: bool = False) -> list[float]:
    """Each pair makes an error in an entry drawn from the whole vocabulary, and mends it."""
    times = []
    for n in range(number // 2):
        line, (slip, code) = rng.randrange(len(lines)), _SLIPS[n % len(_SLIPS)]
        column = lines[line].index(":pos=") + 2
        for text, deleting in ((slip, 0), ("", 1)):
            if pauses:
                sleep(rng.uniform(0.05, 0.4))
            start = perf_counter()
            client.type(VOCABULARY, line, column, text, deleting)
            client.diagnostics(VOCABULARY, partial(_shows, code, line, bool(text)))
            times.append(perf_counter() - start)
    return times


def open_vocabulary(client: Client) -> list[str]:
    client.open(VOCABULARY)
    client.diagnostics(VOCABULARY)
    client.wait_until_idle()
    return client.lines(VOCABULARY)


def typing(project: Path, with_pauses: bool = True) -> dict[str, list[float]]:
    with connected(project) as client:
        lines, rng = open_vocabulary(client), Random(1)
        times = {"back to back": keystrokes(client, lines, 200, rng)}
        if with_pauses:
            times["with pauses"] = keystrokes(client, lines, 40, rng, pauses=True)
        return times


class _GrammarWork:
    """Each action returns its time."""

    def __init__(self, client: Client) -> None:
        self.client, self.lines, self.typed = client, client.lines(GRAMMAR), dict.fromkeys(RULES, 0)

    def edit(self, kind: str) -> float:
        """Adds a letter to a word at the end of the target side, so the pattern is never one seen before."""
        line, typed = line_of(self.lines, RULES[kind]), self.typed[kind]
        letter = MARKER if kind == "with words" else "ゐ"
        self.typed[kind] += 1
        start = perf_counter()
        self.client.type(GRAMMAR, line, self.lines[line].rindex("]") + typed, letter)
        hints = self.client.ask("inlayHint", TESTS, range={"start": position(0, 0), "end": position(_VISIBLE - 1, 999)})
        seconds = perf_counter() - start
        showing = sum(letter * (typed + 1) in hint["label"] for hint in hints)
        enough = 1 if kind == "with words" else _VISIBLE
        require(len(hints) == _VISIBLE and showing >= enough, f"{showing} of {len(hints)} inlay hints show the edit")
        return seconds

    def look(self, method: str) -> float:
        line = line_of(self.lines, RULES["with words"])
        start = perf_counter()
        answer = self.client.ask(method, GRAMMAR, position=position(line, self.lines[line].index("[1:N") + 3))
        seconds = perf_counter() - start
        if method == "hover":
            require(answer and "N" in str(answer["contents"]), f"hover on the category N gave {answer}")
        else:
            require(answer and "NP" in [item["label"] for item in answer["items"]], "completion did not offer NP")
        return seconds


def responses(project: Path) -> Iterator[Row]:
    """The cache must be warm."""
    start = perf_counter()
    with connected(project) as client:
        client.open(GRAMMAR, extra="[en:N slip:pxos=n:*] [ja:N 誤り];\n")
        client.diagnostics(GRAMMAR, partial(_shows, "unknown-feature", len(client.lines(GRAMMAR)), True))
        yield under("Starting the server to first diagnostics, warm cache", perf_counter() - start, 2)
        client.open(TESTS)
        work = _GrammarWork(client)
        actions = {
            "Hover": partial(work.look, "hover"),
            "Completion": partial(work.look, "completion"),
            **{f"Keystroke in a pattern {kind} to {_VISIBLE} inlay hints": partial(work.edit, kind) for kind in RULES},
        }
        busy: dict[str, list[float]] = {name: [] for name in actions}
        for _ in range(20):
            for name, action in actions.items():
                sleep(0.02)
                if not client.checked.is_set():
                    busy[name].append(action())
        for name, action in actions.items():
            client.wait_until_idle()
            yield latency(name, [action() for _ in range(20)])
            yield latency(f"{name}, during the first check", busy[name])


def leak(project: Path) -> Iterator[Row]:
    with connected(project) as client:
        client.open(GRAMMAR)
        client.open(TESTS)
        lines, rng, work, sizes = open_vocabulary(client), Random(2), _GrammarWork(client), []
        for rounds in (4, 10, 10):
            for _ in range(rounds):
                keystrokes(client, lines, 48, rng)
                for kind in RULES:
                    work.edit(kind)
            client.wait_until_idle()
            sizes.append(client.memory())
    yield Row("Server's memory after 200 edits", megabytes(sizes[0]))
    yield Row("After 500 more", megabytes(sizes[1]), ratio=sizes[1] / sizes[0])
    growth = sizes[2] / sizes[0]
    yield Row("After 1,000 more", megabytes(sizes[2]), "", growth, "at most 1.05×", growth <= 1.05)

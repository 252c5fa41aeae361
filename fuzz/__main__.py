"""Runs one target under atheris: `python -m fuzz TARGET [libFuzzer's options]`."""

import sys
from importlib import import_module
from pathlib import Path

import atheris

from fuzz.targets import NAMES

_OWN_PARSERS = [
    *("bunkei.syntax", "bunkei.model", "bunkei.lint.rules", "bunkei.engine.postgen", "bunkei.exchange"),
    *(f"bunkei.project.{name}" for name in ("decoding", "manifest", "tmx")),
]


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1] not in NAMES:
        sys.exit(f"usage: python -m fuzz {{{','.join(NAMES)}}} [-max_total_time=SECONDS] [INPUT...]")
    name, options = sys.argv[1], sys.argv[2:]
    with atheris.instrument_imports(include=_OWN_PARSERS):
        target = import_module(f"fuzz.targets.{name}")
        # Imports that wait until they are needed must happen here, to be instrumented.
        for seed in target.SEEDS:
            target.holds(seed)

    folder = Path("build", "fuzz", name)
    corpus, words = folder / "corpus", folder / "words"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(target.SEEDS):
        (corpus / f"seed-{number}").write_bytes(seed)
    escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in target.WORDS)
    words.write_text("".join(f'"{word}"\n' for word in escaped), "ascii")

    usual = [f"-dict={words}", f"-artifact_prefix={folder}/", "-max_len=2048", "-timeout=120", "-print_final_stats=1"]
    has_inputs = any(not option.startswith("-") for option in options)
    atheris.Setup([sys.argv[0], *usual, *options, *([] if has_inputs else [str(corpus)])], target.holds)
    atheris.Fuzz()


if __name__ == "__main__":
    main()

"""Small projects for tests, with the diagnostics that they should get written in them."""

import re
import tempfile
from pathlib import Path
from textwrap import dedent

import bunkei

_EXPECTATION = re.compile(r"\s*# *(\^+|<+) ([a-z-]+)(?:: (.*))?")


def write(root, files):
    """`files` maps paths to text or bytes. A lone string is `main.pat`."""
    for name, content in ({"main.pat": files} if isinstance(files, str) else files).items():
        path = Path(root, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).lstrip("\n").encode())
    return Path(root)


def check(files, table=None):
    """Checks a project, and holds it to exactly the diagnostics that are written under its lines:

        [en:S otter:sme=animal] [ja:S カワウソ];
        #           ^^^ unknown-feature: did you mean 'sem'?

    Carets count characters. `# < code` is for a span that starts in the first column. The lines of expectations are
    taken out before the check, so they suit any kind of file.
    """
    files = {"main.pat": files} if isinstance(files, str) else dict(files)
    if table is not None:
        files["features.fdt"] = table
    expected = []
    for name, text in files.items():
        kept = []
        for line in dedent(text).lstrip("\n").split("\n"):
            if mark := _EXPECTATION.fullmatch(line):
                span = (1, 0) if mark[1][0] == "<" else (mark.start(1) + 1, mark.end(1) + 1)
                expected.append(((name, len(kept), *span, mark[2]), mark[3] or ""))
            else:
                kept.append(line)
        files[name] = "\n".join(kept)
    with tempfile.TemporaryDirectory() as folder:
        root = write(folder, files).resolve()
        found = bunkei.check(root, cache=False)
    actual = sorted(
        ((d.file.relative_to(root).as_posix(), d.line, d.column, d.end_column * (d.column > 1), d.code), d.message)
        for d in found
    )
    expected.sort()
    report = "\n".join(map(str, ["expected:", *expected, "found:", *actual]))
    assert [place for place, _ in actual] == [place for place, _ in expected], report
    assert all(part in message for (_, message), (_, part) in zip(actual, expected, strict=True)), report
    return found

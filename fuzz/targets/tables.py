"""Feature tables and manifests."""

from pathlib import Path

from bunkei.project.manifest import read_manifest
from bunkei.syntax.documents import Document
from bunkei.syntax.formatting import format_table
from bunkei.syntax.tables import parse_table
from fuzz.properties import checked, formats_safely, problems_lie_within, text_of

SEEDS = [
    text.encode()
    for text in (
        "feature sem = a | b; # kinds\ngroup g = a | h;\ngroup h = g | b;\nfeature of = sem;\nS = { sem of };\n",
        "S  = { sem\n  pos };\nNP = { };\nfeature sem = a\n  | b;\n",
        'source = "en"\ntarget = "ja"\nstart = "S"\nencoding = "cp932"\ndictionaries = ["main.pat"]\n',
        'recovery = []\nstyle = { politeness = "polite" }\n[rules]\nunused-feature = "off"\n',
    )
]
WORDS = [*"={}|;#[]\"'.\n＝｛；\u3000\u3099", "feature ", "group ", "sem", "pos", "extends", "memory", "lexicons"]
WORDS += ["corpus", "rules", "style", "encoding", "\\u0000", '"""', "1979-05-27", "true", "inf"]
_PATTERNS = "[en:S:sem=a hello] [ja:S やあ];\n"


def holds(data: bytes) -> None:
    text = text_of(data)
    table = parse_table(text)
    problems_lie_within(table.problems, text)
    assert _said(formats_safely(text, format_table)) == _said(text)

    manifest = read_manifest(Document(Path("bunkei.toml"), text))
    paths = [manifest.texts.get("extends", ""), *(name for names in manifest.lists.values() for name in names)]
    # A fuzzed path must not send the linter round the disk, or into a shipped project.
    stays_home = not any("/" in path or "\\" in path or "-" in path for path in paths)
    is_toml = all(code != "syntax-error" for code, _ in manifest.findings)
    checked({"main.pat": _PATTERNS, "bunkei.toml" if is_toml and stays_home else "features.fdt": text})


def _said(text: str) -> list[object]:
    sound = (each for each in parse_table(text).statements if not each.broken)
    return [(each.kind, each.name.text, [member.text for member in each.members]) for each in sound]

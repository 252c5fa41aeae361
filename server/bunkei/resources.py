"""Where the grammars and the shipped dictionaries are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent.parent

GRAMMARS = _DATA / "grammar_spec"
SHIPPED = _DATA / "patterns"

"""A file that cannot be read as text.

It may be binary, locked, or in an encoding that cannot be told from its bytes. Save it as UTF-8, or name the encoding
with `encoding` in `bunkei.toml`.
"""

from bunkei.lint.rule import Rule
from bunkei.lint.shared import found_in_setup

RULE = Rule("unreadable-file", "error", __doc__, document=found_in_setup("unreadable-file"), local=True)

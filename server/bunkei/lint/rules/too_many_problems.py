"""A file with more than 1,000 problems, of which the rest are only counted.

Errors are chosen before warnings, and then the first in the file. Silenced problems do not count. This diagnostic
stands at the first problem left out and has the worst level among those left out, so the exit status is that of the
full list. `bunkei check --fix` mends the problems that are left out too.

It cannot be regraded or silenced by a comment. To list every problem, set `too-many-problems = "off"` under `[rules]`.
"""

from bunkei.lint.capping import CODE
from bunkei.lint.rule import Rule

# It has no check, since it is about what the other rules found.
RULE = Rule(CODE, "error", __doc__, local=True)

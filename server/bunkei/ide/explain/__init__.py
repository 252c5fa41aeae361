"""Why a text came out as it did: the trees, the patterns, the rivals and the near misses."""

from bunkei.ide.explain.building import explain
from bunkei.ide.explain.locating import entry_at
from bunkei.ide.explain.page import SCRIPT, STYLE, body_html, page_html
from bunkei.ide.explain.results import Explanation

__all__ = ["SCRIPT", "STYLE", "Explanation", "body_html", "entry_at", "explain", "page_html"]

"""Diagnostics and translations for programs."""

import json
from dataclasses import asdict
from pathlib import Path

from bunkei.api import public
from bunkei.lint import diagnostics
from bunkei.project.layout import shown


def _plain(value: object) -> str:
    assert isinstance(value, Path), "all else in a result is JSON already"
    return shown(value)


def to_json(value: object, indent: int | None = None) -> str:
    return json.dumps(value, ensure_ascii=False, default=_plain, indent=indent)


def json_report(found: list[diagnostics.Diagnostic]) -> str:
    return "[" + ",".join(f"\n  {to_json(asdict(public(each)))}" for each in found) + ("\n]" if found else "]")

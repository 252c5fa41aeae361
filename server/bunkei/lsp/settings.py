"""The client's settings, under `bunkei`. They apply at once."""

from dataclasses import dataclass, fields
from typing import Any


@dataclass(frozen=True)
class Settings:
    inline_translations: bool = True
    code_lens: bool = True
    show_changes: bool = True
    """On a pattern being edited, the sentences whose translation differs from the saved state."""
    check_workspace: bool = True
    """Every project in the workspace's folders, and not only those with an open document."""

    @staticmethod
    def read(values: Any) -> "Settings":
        """From `{"codeLens": false}`, or the same under "bunkei". What is missing or wrong keeps its default."""
        values = values.get("bunkei", values) if isinstance(values, dict) else {}
        chosen = {}
        for field in fields(Settings) if isinstance(values, dict) else ():
            first, *rest = field.name.split("_")
            if isinstance(value := values.get(first + "".join(map(str.capitalize, rest))), bool):
                chosen[field.name] = value
        return Settings(**chosen)

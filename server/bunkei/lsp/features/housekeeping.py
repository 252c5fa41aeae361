"""Frees what edits leave behind, at a moment when nobody is waiting."""

import gc

from bunkei.lsp.session import Session

_EVERY = 25
"""Revisions."""


def register(session: Session) -> None:
    collected = 0

    def collect() -> None:
        nonlocal collected
        session.worker.pause()
        if session.workspace.revision >= collected + _EVERY:
            collected = session.workspace.revision
            gc.collect()

    session.when_settled.append(collect)

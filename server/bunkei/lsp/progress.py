"""Shows the client that something long is under way."""

import asyncio
from itertools import count

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from bunkei.lsp.session import Session

_tokens = count(1)


class Progress:
    """Made and used on the worker's thread."""

    def __init__(self, session: Session, title: str) -> None:
        self._session = session
        self._messages: asyncio.Queue[str | None] = asyncio.Queue()
        if session.supports("window.work_done_progress"):
            session.spawn(self._show, title)

    def report(self, message: str) -> None:
        self._session.send(self._messages.put_nowait, message)

    def end(self) -> None:
        self._session.send(self._messages.put_nowait, None)

    async def _show(self, title: str) -> None:
        progress, token = self._session.server.work_done_progress, f"bunkei-{next(_tokens)}"
        try:
            await progress.create_async(token)
        except JsonRpcException:
            return
        progress.begin(token, types.WorkDoneProgressBegin(title))
        while (message := await self._messages.get()) is not None:
            progress.report(token, types.WorkDoneProgressReport(message=message))
        progress.end(token, types.WorkDoneProgressEnd())

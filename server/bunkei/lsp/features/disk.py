"""Changes on disk: through the client's watcher where it has one, and through our own for everything else."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from bunkei.lsp.session import Session
from bunkei.project.layout import is_skipped, kind_of

if TYPE_CHECKING:
    from bunkei.project.watching import FolderWatcher

_GLOBS = ("**/*.pat", "**/*.fdt", "**/*.postgen.xml", "**/bunkei.toml", "**/*.csv", "**/*.tsv", "**/*.tmx")


class _Disk:
    def __init__(self, session: Session) -> None:
        self._session, self._workspace = session, session.workspace
        self._client_watches = False
        self._watcher: FolderWatcher | None = None
        self._watched_at = -1

    def start(self) -> None:
        self._client_watches = self._session.supports("workspace.did_change_watched_files.dynamic_registration")
        if self._client_watches:
            self._session.spawn(self._ask_client)
        self.watch()

    async def _ask_client(self) -> None:
        watchers = [types.FileSystemWatcher(glob) for glob in _GLOBS]
        # When a folder is renamed or deleted, a client reports the folder and not its files.
        watchers.append(types.FileSystemWatcher("**/*", types.WatchKind.Create | types.WatchKind.Delete))
        options = types.DidChangeWatchedFilesRegistrationOptions(watchers)
        wanted = types.Registration("bunkei-files", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
        try:
            await self._session.server.client_register_capability_async(types.RegistrationParams([wanted]))
        except JsonRpcException:
            self._session.worker.tell(self._take_over)

    def _take_over(self) -> None:
        self._client_watches, self._watched_at = False, -1
        self.watch()
        self._workspace.refresh()

    def watch(self) -> None:
        """A client watches only its own folders, and a parent project or a lone file may lie outside them."""
        from bunkei.project.watching import FolderWatcher, watched_by

        workspace = self._workspace
        if self._watched_at == (loaded := workspace.loads):
            return
        self._watched_at, wanted = loaded, watched_by(workspace)
        if self._client_watches:
            wanted = {path for path in wanted if {path, *path.parents}.isdisjoint(workspace.folders)}
        wanted = {path for path in wanted if os.path.exists(path.parent)}
        if self._watcher is None and wanted:
            self._watcher = FolderWatcher((), self._noticed, self._warn)
        if self._watcher is not None and self._watcher.set_folders(wanted):
            # A file may have changed between being read and being watched.
            self._noticed({*workspace.files.documents, *filter(os.path.exists, workspace.files.missing)})

    def _noticed(self, paths: set[Path]) -> None:
        self._session.worker.tell(lambda: self._workspace.refresh(paths))

    def _warn(self, message: str) -> None:
        params = types.ShowMessageParams(types.MessageType.Warning, f"Bunkei {message}")
        self._session.send(self._session.server.window_show_message, params)

    def reported(self, params: types.DidChangeWatchedFilesParams) -> None:
        self._workspace.refresh(list(self._ours(self._session.uris.path(change.uri) for change in params.changes)))

    def _ours(self, paths: Iterable[Path]) -> Iterable[Path]:
        documents = {*self._workspace.files.documents, *self._workspace.files.missing}
        holding = {folder for path in documents for folder in path.parents}
        for path in paths:
            inside = [path.relative_to(folder).parts for folder in self._workspace.folders if folder in path.parents]
            is_hidden = bool(inside) and all(any(map(is_skipped, parts)) for parts in inside)
            if path in documents or path in holding or (not is_hidden and (kind_of(path.name) or os.path.isdir(path))):
                yield path


def register(session: Session) -> None:
    disk = _Disk(session)
    session.when_started.append(disk.start)
    session.when_settled.append(disk.watch)
    session.notification(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)(disk.reported)

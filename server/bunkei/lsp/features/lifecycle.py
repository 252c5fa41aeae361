"""The start of a session, its workspace folders and its settings."""

import asyncio
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from bunkei.lsp.positions import Positions
from bunkei.lsp.session import Session
from bunkei.lsp.settings import Settings


def register(session: Session) -> None:
    workspace, uris = session.workspace, session.uris

    def add_folder(uri: str) -> None:
        uris.remember(path := uris.path(uri), uri)
        workspace.folders.append(path)
        workspace.layers.shallow.discard(path)

    def configure(values: Any) -> None:
        if (settings := Settings.read(values)) != session.settings:
            session.settings = settings
            workspace.revision += 1

    async def fetch_settings() -> None:
        wanted = types.ConfigurationParams([types.ConfigurationItem(section="bunkei")])
        try:
            answer = await session.server.workspace_configuration_async(wanted)
        except JsonRpcException:
            return
        if answer and answer[0]:
            session.worker.tell(lambda: configure(answer[0]))

    @session.server.feature(types.INITIALIZE)
    def initialize(params: types.InitializeParams) -> None:
        session.loop = asyncio.get_running_loop()
        session.capabilities = params.capabilities
        session.options = params.initialization_options if isinstance(params.initialization_options, dict) else {}
        session.settings = Settings.read(session.options)
        encoding = session.server.workspace.position_encoding
        session.positions = Positions(str(getattr(encoding, "value", encoding)))
        for uri in [folder.uri for folder in params.workspace_folders or ()] or filter(None, [params.root_uri]):
            add_folder(uri)

    @session.notification(types.INITIALIZED)
    def initialized(_: types.InitializedParams) -> None:
        for start in session.when_started:
            start()
        if session.supports("workspace.configuration"):
            session.spawn(fetch_settings)

    @session.notification(types.WORKSPACE_DID_CHANGE_CONFIGURATION)
    def did_change_configuration(params: types.DidChangeConfigurationParams) -> None:
        if params.settings:
            configure(params.settings)
        elif session.supports("workspace.configuration"):
            session.spawn(fetch_settings)

    @session.notification(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS)
    def did_change_folders(params: types.DidChangeWorkspaceFoldersParams) -> None:
        gone = {uris.path(folder.uri) for folder in params.event.removed}
        workspace.folders[:] = [folder for folder in workspace.folders if folder not in gone]
        for folder in params.event.added:
            add_folder(folder.uri)
        workspace.refresh()

import pytest_asyncio
from lsprotocol import types
from pytest_lsp import client_capabilities, make_test_lsp_client

from editor import SERVER, Editor


# Between them these clients negotiate UTF-16, UTF-8 and UTF-32 positions.
@pytest_asyncio.fixture(params=["visual-studio-code", "neovim", "emacs"])
async def editor(request, tmp_path):
    client = make_test_lsp_client()
    for method in (
        types.WORKSPACE_INLAY_HINT_REFRESH,
        types.WORKSPACE_CODE_LENS_REFRESH,
        types.WORKSPACE_SEMANTIC_TOKENS_REFRESH,
        types.CLIENT_REGISTER_CAPABILITY,
    ):
        client.feature(method)(lambda params: None)
    await client.start_io(*SERVER)
    yield Editor(client, tmp_path / "辞書 project", client_capabilities(request.param))
    await client.shutdown_session()
    await client.stop()

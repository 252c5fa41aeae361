import pytest_asyncio

from editor import connected


# Between them these clients negotiate UTF-16, UTF-8 and UTF-32 positions.
@pytest_asyncio.fixture(params=["visual-studio-code", "neovim", "emacs"])
async def editor(request, tmp_path):
    async with connected(tmp_path / "辞書 project", client=request.param) as made:
        yield made

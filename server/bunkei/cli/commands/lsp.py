from argparse import Namespace

from bunkei.lsp.server import serve


def run(options: Namespace) -> int:
    return serve()

"""A bare LSP client, so that the times hold little but the server's."""

import json
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Event, Lock, Thread
from time import perf_counter, sleep
from typing import Any

from .processes import BUNKEI
from .report import WrongAnswerError, require

Json = dict[str, Any]
_PATIENCE = 120
_CAPABILITIES = {
    "window": {"workDoneProgress": True},
    "workspace": {"inlayHint": {"refreshSupport": True}, "codeLens": {"refreshSupport": True}},
    "textDocument": {"publishDiagnostics": {"versionSupport": True}, "inlayHint": {}, "codeLens": {}},
}


def position(line: int, column: int) -> Json:
    return {"line": line, "character": column}


class Client:
    def __init__(self, root: Path) -> None:
        import psutil

        self.root, self.versions = root.resolve(), dict[str, int]()
        self.checked = Event()
        """Set when the server's first check of the whole project ends."""
        self._ids, self._lock, self._inbox = count(1), Lock(), SimpleQueue[Json | None]()
        self.process = subprocess.Popen([*BUNKEI, "lsp", "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self._usage = psutil.Process(self.process.pid)
        Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        stream, length = self.process.stdout, 0
        assert stream
        while header := stream.readline():
            if header.lower().startswith(b"content-length:"):
                length = int(header.partition(b":")[2])
            elif not header.strip():
                message = json.loads(stream.read(length))
                if "method" in message and "id" in message:
                    with suppress(BrokenPipeError):
                        self._send(id=message["id"], result=None)
                elif message.get("method") != "$/progress":
                    self._inbox.put(message)
                elif message["params"]["value"]["kind"] == "end":
                    self.checked.set()
        self._inbox.put(None)

    def _send(self, **message: Any) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}, ensure_ascii=False).encode()
        assert self.process.stdin
        with self._lock:
            self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
            self.process.stdin.flush()

    def _until(self, wanted: Callable[[Json], bool], what: str) -> Json:
        deadline = perf_counter() + _PATIENCE
        with suppress(Empty):
            while message := self._inbox.get(timeout=max(0, deadline - perf_counter())):
                if wanted(message):
                    return message
        raise WrongAnswerError(f"the server never sent {what}")

    def notify(self, method: str, **params: Any) -> None:
        self._send(method=method, params=params)

    def request(self, method: str, **params: Any) -> Any:
        number = next(self._ids)
        self._send(id=number, method=method, params=params)
        answer = self._until(lambda message: message.get("id") == number, f"an answer to {method}")
        require("error" not in answer, f"{method} failed: {answer.get('error')}")
        return answer["result"]

    def ask(self, method: str, name: str, **params: Any) -> Any:
        return self.request(f"textDocument/{method}", textDocument={"uri": self.uri(name)}, **params)

    def uri(self, name: str) -> str:
        return (self.root / name).as_uri()

    def lines(self, name: str) -> list[str]:
        """As on disk."""
        return (self.root / name).read_text("utf-8").splitlines()

    def open(self, name: str, extra: str = "") -> None:
        self.versions[name], text = 1, (self.root / name).read_text("utf-8") + extra
        item = {"uri": self.uri(name), "languageId": "bunkei", "version": 1, "text": text}
        self.notify("textDocument/didOpen", textDocument=item)

    def type(self, name: str, line: int, column: int, text: str = "", deleting: int = 0) -> None:
        self.versions[name] += 1
        change = {"range": {"start": position(line, column), "end": position(line, column + deleting)}, "text": text}
        document = {"uri": self.uri(name), "version": self.versions[name]}
        self.notify("textDocument/didChange", textDocument=document, contentChanges=[change])

    def diagnostics(self, name: str, right: Callable[[list[Json]], bool] = lambda _: True) -> list[Json]:
        """Waits for those of the current version that are right."""

        def wanted(message: Json) -> bool:
            if message.get("method") != "textDocument/publishDiagnostics":
                return False
            params = message["params"]
            is_current = (params["uri"], params.get("version")) == (self.uri(name), self.versions[name])
            return is_current and right(params["diagnostics"])

        return list(self._until(wanted, f"the right diagnostics for {name}")["params"]["diagnostics"])

    def wait_until_idle(self) -> None:
        before, deadline = -1.0, perf_counter() + 5 * _PATIENCE
        while (used := sum(self._usage.cpu_times()[:2])) - before > 0.02:
            require(perf_counter() < deadline, "the server never came to rest")
            before = used
            sleep(0.3)

    def memory(self) -> int:
        return int(self._usage.memory_info().rss)


@contextmanager
def connected(root: Path) -> Iterator[Client]:
    client = Client(root)
    try:
        folders = [{"uri": client.root.as_uri(), "name": root.name}]
        client.request("initialize", processId=None, rootUri=None, capabilities=_CAPABILITIES, workspaceFolders=folders)
        client.notify("initialized")
        yield client
    finally:
        client.process.kill()
        client.process.wait()

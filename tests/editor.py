"""Drives a real server over LSP, as an editor would."""

import asyncio
import os
import sys
from contextlib import asynccontextmanager
from pathlib import Path

import pytest
from lsprotocol import types
from pygls.uris import to_fs_path
from pytest_lsp import client_capabilities, make_test_lsp_client

import bunkei

SERVER = [sys.executable, "-m", "bunkei", "lsp", "--stdio"]
CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}

# For what does not depend on how a client counts columns.
one_client = pytest.mark.parametrize("editor", ["visual-studio-code"], indirect=True)


class Editor:
    """Places are given as text with a `¦` for the cursor, or between two for a range."""

    def __init__(self, client, root, capabilities):
        self.client, self.root, self.capabilities = client, Path(root), capabilities
        self.texts, self.versions = {}, {}

    async def start(self, files, folders=(".",)):
        for name, text in files.items():
            self.write(name, text)
        folders = [types.WorkspaceFolder(self.uri(folder), folder) for folder in folders]
        result = await self.client.initialize_session(
            types.InitializeParams(self.capabilities, workspace_folders=folders or None)
        )
        self.server_capabilities = result.capabilities
        self.codec, self.unit = CODECS[result.capabilities.position_encoding]
        return self

    def uri(self, name):
        return name if ":" in name else (self.root / name).resolve().as_uri()

    def id(self, name):
        return types.TextDocumentIdentifier(self.uri(name))

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_bytes(text.encode())

    def text(self, name):
        return self.texts[name] if name in self.texts else (self.root / name).read_bytes().decode()

    def position(self, name, offset):
        before = self.text(name)[:offset]
        column = before[before.rfind("\n") + 1 :]
        return types.Position(before.count("\n"), len(column.encode(self.codec)) // self.unit)

    def offset(self, name, position):
        lines = self.text(name).split("\n")
        column = lines[position.line].encode(self.codec)[: position.character * self.unit].decode(self.codec)
        return sum(len(line) + 1 for line in lines[: position.line]) + len(column)

    def range(self, name, marked):
        parts = marked.split("¦")
        start = self.text(name).index("".join(parts)) + len(parts[0])
        end = start + (len(parts[1]) if len(parts) == 3 else 0)
        return types.Range(self.position(name, start), self.position(name, end))

    def at(self, name, marked):
        return {"text_document": self.id(name), "position": self.range(name, marked).start}

    def covered(self, name, where):
        return self.text(name)[self.offset(name, where.start) : self.offset(name, where.end)]

    def open(self, name, text=None):
        self.texts[name], self.versions[name] = self.text(name) if text is None else text, 1
        item = types.TextDocumentItem(self.uri(name), "bunkei", 1, self.texts[name])
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def close(self, name):
        del self.texts[name]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.id(name)))

    def type(self, name, marked, new):
        self.change(name, self.range(name, marked), new)

    def change(self, name, where, new):
        text = self.texts[name]
        self.texts[name] = text[: self.offset(name, where.start)] + new + text[self.offset(name, where.end) :]
        self.versions[name] += 1
        document = types.VersionedTextDocumentIdentifier(self.versions[name], self.uri(name))
        change = types.TextDocumentContentChangePartial(where, new)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    def apply(self, edit):
        """A WorkspaceEdit: typed into open documents, and written to the others."""
        for uri, changes in edit.changes.items():
            name = next((n for n in self.texts if self.uri(n) == uri), None) or os.path.relpath(
                to_fs_path(uri), self.root
            )
            for change in sorted(changes, key=lambda change: self.offset(name, change.range.start), reverse=True):
                if name in self.texts:
                    self.change(name, change.range, change.new_text)
                else:
                    start, end = self.offset(name, change.range.start), self.offset(name, change.range.end)
                    self.write(name, self.text(name)[:start] + change.new_text + self.text(name)[end:])

    def save(self, name):
        self.write(name, self.texts[name])
        self.client.text_document_did_save(types.DidSaveTextDocumentParams(self.id(name)))

    def report(self, *names):
        """As the client's watcher would."""
        events = [types.FileEvent(self.uri(name), types.FileChangeType.Changed) for name in names]
        self.client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams(events))

    def configure(self, **settings):
        self.client.workspace_did_change_configuration(types.DidChangeConfigurationParams({"bunkei": settings}))

    async def pull(self, name):
        report = await self.client.text_document_diagnostic_async(types.DocumentDiagnosticParams(self.id(name)))
        return [(found.code, self.covered(name, found.range)) for found in report.items]

    async def eventually(self, ask, expected):
        for _ in range(1500):
            if (answer := await ask()) == expected:
                return
            await asyncio.sleep(0.02)
        assert answer == expected

    async def agrees_with_check(self):
        def place(name, line, column):
            text = self.text(name).removeprefix("\ufeff").split("\n")[line - 1]
            return line - 1, len(text[: column - 1].encode(self.codec)) // self.unit

        expected = []
        for d in bunkei.check(self.root, cache=False):
            name = d.file.relative_to(self.root.resolve()).as_posix()
            span = place(name, d.line, d.column), place(name, d.end_line, d.end_column)
            expected.append((self.uri(name), d.code, d.message, *span))

        async def published():
            return sorted(
                (uri, d.code, d.message, *((end.line, end.character) for end in (d.range.start, d.range.end)))
                for uri, diagnostics in self.client.diagnostics.items()
                for d in diagnostics
            )

        await self.eventually(published, sorted(expected))

    async def until(self, condition):
        for _ in range(3000):
            if result := condition():
                return result
            await asyncio.sleep(0.01)
        raise AssertionError(f"it never came to that; diagnostics: {self.client.diagnostics}")

    async def shows(self, name, *expected):
        """Waits until the file's errors and warnings are these (code, underlined text) pairs, and returns them."""

        def current():
            return [d for d in self.client.diagnostics.get(self.uri(name), ()) if d.severity <= 2]

        def matches():
            try:
                return [(d.code, self.covered(name, d.range)) for d in current()] == list(expected)
            except (IndexError, UnicodeError):
                return False  # They are for an earlier text.

        await self.until(matches)
        return current()

    async def hover(self, name, marked):
        result = await self.client.text_document_hover_async(types.HoverParams(**self.at(name, marked)))
        return result and result.contents.value

    async def inline(self, name):
        whole = types.Range(types.Position(0, 0), self.position(name, len(self.text(name))))
        hints = await self.client.text_document_inlay_hint_async(types.InlayHintParams(self.id(name), whole))
        return [(self.text(name)[: self.offset(name, hint.position)].split("\n")[-1], hint.label) for hint in hints]


@asynccontextmanager
async def connected(root, server=SERVER, client="visual-studio-code"):
    made = make_test_lsp_client()
    for method in (
        types.WORKSPACE_INLAY_HINT_REFRESH,
        types.WORKSPACE_CODE_LENS_REFRESH,
        types.WORKSPACE_SEMANTIC_TOKENS_REFRESH,
        types.CLIENT_REGISTER_CAPABILITY,
    ):
        made.feature(method)(lambda params: None)
    await made.start_io(*server)
    try:
        yield Editor(made, root, client_capabilities(client))
    finally:
        await made.shutdown_session()
        await made.stop()


PROJECT = {
    "bunkei.toml": 'source = "en"\ntarget = "ja"\n',
    "table.fdt": "S = { };\nNP = { sem };\nVP = { tense };\nfeature sem = human | animal;\n",
    "grammar.pat": "[en:S [1:NP] [2:VP:*]] [ja:S [1:NP] は [2:VP:*]];\n"
    "[en:VP feed:pos=v:* [1:NP:sem=animal]] [ja:VP [1:NP] に 餌 を やる:pos=v:*] @name=feed;\n",
    "words.pat": "[en:NP Yoshida:pos=n:sem=human:*] [ja:NP 𠮷𠮷田:pos=n:sem=human:*];\n"
    "[en:NP otter:pos=n:sem=animal:*] [ja:NP カワウソ:pos=n:*];\n"
    "[en:VP swim:pos=v:*] [ja:VP 泳ぐ:pos=v:*];\n",
    "tests.pat": "> Yoshida fed otters. => 𠮷𠮷田はカワウソに餌をやった。\n> otters swim  # no expectation\n",
}

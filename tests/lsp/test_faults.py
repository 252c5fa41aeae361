"""What has bitten other language servers. Renaming over CRLF and the interpreter setting are tested with those."""

import asyncio
import json
import os
import subprocess
import sys
import unicodedata

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

import bunkei
from bunkei.lsp.uris import plain_path
from editor import PROJECT, SERVER, connected

SLOW = {
    "a.pat": "[en:S [1:S] [2:S]] [ja:S [1:S] [2:S]];\n[en:S la] [ja:S ラ];\n> la la\n",
    "slow.pat": "".join(f"> {'la ' * (150 + n)}\n" for n in range(40)),
}


def patched(code):
    """A server in which something is rigged."""
    return [sys.executable, "-c", f"{code}\nimport sys\nfrom bunkei.cli import main\nsys.exit(main(['lsp']))"]


async def test_fault_01_the_cursor_between_characters_outside_the_bmp(editor):
    await editor.start(PROJECT)
    editor.open("words.pat")
    assert "Yoshida → 𠮷𠮷田" in await editor.hover("words.pat", "𠮷¦𠮷")
    assert "Feature `sem`" in await editor.hover("words.pat", "𠮷𠮷田:pos=n:s¦em")
    editor.type("words.pat", "𠮷¦𠮷", ":x ")
    await editor.shows("words.pat", ("syntax-error", "𠮷田"))


async def test_fault_03_one_document_under_two_spellings(tmp_path):
    assert plain_path("file:///c%3A/My%20%E8%BE%9E%E6%9B%B8/a.pat", windows=True) == "C:/My 辞書/a.pat"
    assert plain_path("file:///C:/My 辞書/a.pat", windows=True) == "C:/My 辞書/a.pat"
    async with connected(tmp_path / "c:" / "my 辞書") as editor:
        await editor.start(PROJECT)
        escaped = editor.uri("words.pat")
        plain = escaped.replace("c%3A", "c:")
        assert plain != escaped
        editor.open(plain, PROJECT["words.pat"].replace("sem=animal", "sme=animal"))
        await editor.shows(plain, ("unknown-feature", "sme"))
        assert not editor.client.diagnostics.get(escaped)
        editor.texts[escaped] = editor.texts[plain]
        assert "otter" in await editor.hover(escaped, "ot¦ter")


async def test_fault_04_a_library_prints_in_mid_request_and_a_failing_request_is_only_that(tmp_path):
    noisy = """
import os
from bunkei.ide import hover
real = hover.hover
def noisy(project, document, position, *more):
    print("Content-Length: 5\\r\\n\\r\\nnoise", flush=True)
    os.write(1, b"Content-Length: 3\\r\\n\\r\\nraw")
    return real(project, document, position, *more) if position.line else 1 / 0
hover.hover = noisy
"""
    async with connected(tmp_path, patched(noisy)) as editor:
        await editor.start(PROJECT)
        editor.open("tests.pat")
        with pytest.raises(JsonRpcException, match="ZeroDivisionError"):
            await editor.hover("tests.pat", "Yos¦hida")
        assert "カワウソは泳ぐ" in await editor.hover("tests.pat", "otters s¦wim")


async def test_fault_05_cancelled_hovers_do_not_hold_up_the_next(tmp_path):
    # A slow sentence never ends here unless it is stopped, so the test needs no clock.
    endless = """
from bunkei.engine.translator import Translator
real = Translator.analyse
def analyse(self, text, *more, **named):
    while len(text) > 100:
        self.pause()
    return real(self, text, *more, **named)
Translator.analyse = analyse
"""
    async with connected(tmp_path, patched(endless)) as editor:
        await editor.start(SLOW)
        for name in SLOW:
            editor.open(name)
        protocol = editor.client.protocol
        params = [types.HoverParams(editor.id("slow.pat"), types.Position(line, 4)) for line in range(31)]
        sent = [
            asyncio.wrap_future(protocol.send_request(types.TEXT_DOCUMENT_HOVER, each, msg_id=f"h{n}"))
            for n, each in enumerate(params)
        ]
        for n in range(30):
            protocol.notify(types.CANCEL_REQUEST, types.CancelParams(f"h{n}"))
        assert "ララ" in await editor.hover("a.pat", "> la¦ la")
        answers = await asyncio.gather(*sent[:30], return_exceptions=True)
        assert {answer.code for answer in answers} == {types.LSPErrorCodes.RequestCancelled.value}

        # The one that was left is outdated by an edit.
        editor.type("slow.pat", "¦> la la", "\n")
        with pytest.raises(JsonRpcException) as refusal:
            await sent[30]
        assert refusal.value.code == types.LSPErrorCodes.ContentModified.value


def test_fault_06_the_server_exits_when_the_client_goes_in_mid_analysis(tmp_path):
    for name, text in SLOW.items():
        (tmp_path / name).write_text(text, "utf-8")
    item = {"uri": (tmp_path / "a.pat").as_uri(), "languageId": "bunkei", "version": 1, "text": SLOW["a.pat"]}
    messages = [
        {"id": 1, "method": "initialize", "params": {"capabilities": {}, "rootUri": tmp_path.as_uri()}},
        {"method": "initialized", "params": {}},
        {"method": "textDocument/didOpen", "params": {"textDocument": item}},
    ]
    with subprocess.Popen(SERVER, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as server:
        try:
            for body in (json.dumps({"jsonrpc": "2.0", **message}).encode() for message in messages):
                server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            server.stdin.flush()
            seen = b""
            while b"publishDiagnostics" not in seen:
                seen += server.stdout.read1()
                assert server.poll() is None
            server.stdin.close()
            assert server.wait(60) == 1
            assert b"Traceback" not in server.stderr.read()
        finally:
            server.kill()


async def test_fault_07_a_feature_defined_in_another_file_clears_the_error(editor):
    await editor.start(PROJECT | {"more.pat": "[en:NP seal:pos=n:size=big:*] [ja:NP アザラシ];\n"})
    await editor.shows("more.pat", ("unknown-feature", "size"))
    editor.open("table.fdt")
    editor.type("table.fdt", "NP = { sem¦", " size")
    await editor.shows("more.pat")


@pytest.mark.parametrize("client_watches", [True, False])
async def test_fault_08_saving_by_rename_and_hundreds_of_files_at_once(tmp_path, client_watches):
    many = {f"many/w{n}.pat": f"[en:NP w{n}x:pos=n:*] [ja:NP 語{n}];\n" for n in range(300)}
    async with connected(tmp_path) as editor:
        editor.capabilities.workspace.did_change_watched_files.dynamic_registration = client_watches
        await editor.start(PROJECT | many | {"a.pat": "> otters swim => 違う\n"})
        await editor.shows("a.pat", ("test-mismatch", "違う"))

        def tell(*names):
            if client_watches:
                editor.report(*names)

        editor.write("a.pat.tmp", "> otters swim => これも違う\n")
        os.replace(editor.root / "a.pat.tmp", editor.root / "a.pat")
        tell("a.pat")
        await editor.shows("a.pat", ("test-mismatch", "これも違う"))

        for name, text in many.items():
            editor.write(name, text.replace("pos", "pso"))
        tell(*many)
        for name in many:
            await editor.shows(name, ("unknown-feature", "pso"))

        os.rename(editor.root / "many", editor.root / "moved")
        tell("many", "moved")
        await editor.shows("moved/w299.pat", ("unknown-feature", "pso"))
        await editor.until(lambda: not any(editor.client.diagnostics[editor.uri(name)] for name in many))


async def test_fault_09_out_of_inotify_watches_warns_once_and_carries_on(tmp_path):
    exhausted = """
import errno
from watchdog.observers import Observer
def schedule(*_, **__):
    raise OSError(errno.ENOSPC, "inotify watch limit reached")
Observer.schedule = schedule
"""
    async with connected(tmp_path, patched(exhausted)) as editor:
        editor.capabilities.workspace.did_change_watched_files.dynamic_registration = False
        await editor.start(PROJECT)
        await editor.until(lambda: editor.client.messages)
        editor.write("new/a.pat", "[en:NP x:pso=n] [ja:NP エックス];\n")
        await editor.shows("new/a.pat", ("unknown-feature", "pso"))
        assert ["inotify" in shown.message for shown in editor.client.messages] == [True]


async def test_fault_11_the_editor_and_the_command_line_agree(editor):
    files = PROJECT | {
        "bom.pat": "\ufeff[en:NP 𠮷:pso=n] [ja:NP 吉]\r\n[en:NP x：pos=n] [ja:NP エックス];\r\n>! otters swim\r\n",
        "child/bunkei.toml": 'extends = "../gone"\n',
        "bad.postgen.xml": "<Rule NAME=“x”></Rule>",
        "child/junk.pat": "\0\1\2",
    }
    await editor.start(files)
    assert len(bunkei.check(editor.root)) >= 6
    await editor.agrees_with_check()
    editor.open("bom.pat", files["bom.pat"][1:])
    await editor.agrees_with_check()


async def test_fault_12_words_that_only_look_the_same_still_match(editor):
    decomposed = unicodedata.normalize("NFD", "[en:S café ｏｐｅｎｓ] [ja:S カフェがあく];\n")
    await editor.start({"a.pat": decomposed + "> café\u00a0opens => カフェがあく\n[en:S sh\u043ep] [ja:S 店];\n"})
    editor.open("a.pat")
    assert [label for _, label in await editor.inline("a.pat")] == ["✓ カフェがあく"]
    await editor.until(
        lambda: [d.code for d in editor.client.diagnostics.get(editor.uri("a.pat"), ())] == ["look-alike"]
    )

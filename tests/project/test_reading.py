"""Files and streams are read within their limits."""

import os
import threading
import tracemalloc
from itertools import chain, repeat
from pathlib import Path

import pytest

from bunkei import limits
from bunkei.project.decoding import Undecodable
from bunkei.project.files import read
from bunkei.project.lines import BadLine, lines_of

posix = pytest.mark.skipif(os.name != "posix", reason="needs pipes and devices")


def peak_of(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    path = tmp_path / "big.pat"
    with path.open("wb") as file:
        file.truncate(limits.MOST_FILE_BYTES + 1)

    def refused():
        with pytest.raises(Undecodable, match="limit of 256 MiB"):
            read(path)

    assert peak_of(refused) < 2**20


@posix
def test_an_endless_device_stops_at_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "MOST_FILE_BYTES", 2**20)
    with pytest.raises(Undecodable, match="limit of 1 MiB"):
        read(Path("/dev/zero"), streams=True)


@posix
def test_a_pipe_is_read_only_if_the_user_names_it(tmp_path):
    os.mkfifo(pipe := tmp_path / "a.pat")
    with pytest.raises(Undecodable, match="not a regular file"):
        read(pipe)
    threading.Thread(target=pipe.write_bytes, args=("犬".encode(),), daemon=True).start()
    assert read(pipe, streams=True).text == "犬"


@pytest.mark.parametrize("size", [1, 2, 3, 7, 1000])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp932", "euc_jp"])
def test_lines_do_not_depend_on_how_they_arrive(encoding, size):
    data = "上の辞書\r\n\r\ndog\r犬\n\r分\r\nlast".encode(encoding)
    chunks = (data[n : n + size] for n in range(0, len(data), size))
    assert list(lines_of(chunks)) == ["上の辞書", "", "dog", "犬", "", "分", "last"]


def test_a_line_comes_before_the_next_is_asked_for():
    chunks = iter([b"a\r", b"\nb\n"])
    assert next(lines_of(chunks)) == "a"
    assert next(chunks) == b"\nb\n"


def test_an_overlong_line_is_not_held():
    found = []
    chunks = chain([b"before\n"], repeat(b"x" * 2**16, 400), [b"\nafter"])
    assert peak_of(lambda: found.extend(lines_of(chunks))) < 8 * 2**20
    assert found == ["before", BadLine("it is longer than the limit of 1 MiB for a line"), "after"]


def test_the_project_or_the_locale_settles_an_ambiguous_line():
    assert "ambiguous" in next(lines_of(["犬\n".encode("euc_jp")])).cause
    assert list(lines_of(["犬\n".encode("euc_jp")], usual="euc_jp")) == ["犬"]
    assert list(lines_of(["café\n".encode("cp1252"), "café".encode()], "cp1252")) == ["café", "café"]

import errno
import queue
import shutil

import pytest
from watchdog.observers import Observer

from bunkei.project import watching
from bunkei.project.watching import FolderWatcher, watched_by
from bunkei.project.workspace import Workspace
from helpers import write


class Watch:
    def __init__(self, folders):
        self.batches, self.warnings = queue.SimpleQueue(), []
        self.watcher = FolderWatcher(folders, self.batches.put, self.warnings.append, polling_interval=0.05)

    def until(self, *paths):
        """Everything reported, up to the last of these."""
        seen = set()
        while not seen.issuperset(paths):
            seen |= self.batches.get(timeout=30)
        return seen


class Rationed(Observer):
    """As on a system with few inotify watches left."""

    left = 0

    def schedule(self, *arguments, **options):
        if self.left <= 0:
            raise OSError(errno.ENOSPC, "inotify watch limit reached")
        self.left -= 1
        return super().schedule(*arguments, **options)


@pytest.fixture
def root(tmp_path):
    files = ["one/a.pat", "one/sub/b.pat", "one/.git/x", "two/c.pat"]
    return write(tmp_path.resolve(), dict.fromkeys(files, ""))


@pytest.fixture
def start():
    made = []
    yield lambda *folders: made.append(Watch(folders)) or made[-1]
    for watch in made:
        watch.watcher.close()


@pytest.fixture(params=["told", "polling"])
def watch(request, root, start, monkeypatch):
    if request.param == "polling":
        monkeypatch.setattr(watching, "Observer", Rationed)
    return start(root / "one")


def test_only_changes_to_our_files_are_reported(root, watch):
    (root / "one/a.pat").read_text()
    ours = ["one/sub/b.pat", "one/t.fdt", "one/r.postgen.xml", "one/bunkei.toml"]
    write(root, dict.fromkeys(["one/notes.txt", "one/.a.pat", "one/.git/y.pat", "two/c.pat", *ours], "x"))
    assert watch.until(*(root / name for name in ours)) == {root / name for name in ours}


def test_saving_by_rename(root, watch):
    write(root, {"one/a.pat.tmp": "new"})
    (root / "one/a.pat.tmp").replace(root / "one/a.pat")
    assert watch.until(root / "one/a.pat") == {root / "one/a.pat"}


def test_hundreds_of_files_at_once(root, watch):
    names = [f"one/{number}.pat" for number in range(500)]
    write(root, dict.fromkeys(names, "x"))
    assert len(watch.until(*(root / name for name in names))) == 500


def test_a_folder_that_is_moved_in_is_watched(root, watch):
    (root / "two").rename(root / "one/two")
    watch.until(root / "one/two")
    write(root, {"one/two/d.pat": "x"})
    assert root / "one/two/d.pat" in watch.until(root / "one/two/d.pat")


@pytest.mark.parametrize("remove", [shutil.rmtree, lambda folder: folder.rename(folder.with_name("away"))])
def test_a_folder_that_goes_and_comes_back_is_watched(root, watch, remove):
    remove(root / "one")
    watch.until(root / "one")
    (root / "one").mkdir()
    watch.until(root / "one")
    write(root, {"one/new.pat": "x"})
    # While the watches are being renewed, the folder stands for its files.
    assert watch.batches.get(timeout=30) & {root / "one", root / "one/new.pat"}


def test_the_folders_can_be_changed(root, watch):
    assert not watch.watcher.set_folders([root / "one"])
    assert watch.watcher.set_folders([root / "two", root / "one/words.txt"])
    write(root, {"one/a.pat": "x", "one/words.txt": "x", "two/c.pat": "x"})
    wanted = {root / "one/words.txt", root / "two/c.pat"}
    assert watch.until(*wanted) == wanted
    assert len(watch.warnings) == watch.watcher.is_polling


def test_running_out_of_watches_later_warns_once_and_polls(root, start, monkeypatch):
    monkeypatch.setattr(watching, "Observer", type("One", (Rationed,), {"left": 2}))
    watch = start(root / "one")
    assert watch.warnings == []
    for name in ("one/new", "one/newer"):
        (root / name).mkdir()
        watch.until(root / name)
    [warning] = watch.warnings
    assert watch.watcher.is_polling
    assert "max_user_watches" in warning


def test_a_workspace_needs_its_parents_and_outlying_files_watched(root):
    manifest = 'extends = "../two"\ndictionaries = ["a.pat", "words.txt", "../far.pat"]'
    write(root, {"one/bunkei.toml": manifest, "one/words.txt": "", "far.pat": ""})
    workspace = Workspace()
    workspace.project(root / "one")
    assert watched_by(workspace) == {root / name for name in ("one", "two", "one/words.txt", "far.pat")}

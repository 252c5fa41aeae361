"""Watches folders, and hands over what changed in them in batches that suit `Workspace.refresh`."""

import contextlib
import os
import threading
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Self

from watchdog.events import FileSystemEvent, FileSystemEventHandler
from watchdog.observers import Observer
from watchdog.observers.api import BaseObserver, ObservedWatch
from watchdog.observers.polling import PollingObserver

from bunkei.project.layout import canonical, is_skipped, kind_of
from bunkei.project.workspace import Workspace

# Not "opened" and "closed": reading a file to check it must not ask for another check.
_CHANGES = frozenset({"created", "deleted", "modified", "moved", "attrib"})
_LONGEST_WAIT = 2.0
"""Seconds after which a batch goes out although changes keep coming."""


def watched_by(workspace: Workspace) -> set[Path]:
    """The folders of its loaded projects and their parents, and any file of theirs that those would not report."""
    folders = {*workspace.folders, *(layer.root for layer in workspace.layers.loaded())} - workspace.layers.shallow
    files = workspace.files.documents
    return (
        folders
        | workspace.files.missing
        | {file for file in files if not (kind_of(file.name) and _is_within(file, folders))}
    )


def _is_within(path: Path, folders: Iterable[Path]) -> bool:
    return any(
        folder in path.parents and not any(map(is_skipped, path.parts[len(folder.parts) :])) for folder in folders
    )


class FolderWatcher(FileSystemEventHandler):
    """Watches from when it is made until `close`.

    `on_change` gets canonical paths, on the watcher's own thread, once nothing has changed for `quiet` seconds. A
    folder among them stands for everything in it. `on_warning` is called at most once, when it has to poll instead.
    """

    def __init__(
        self,
        folders: Iterable[Path],
        on_change: Callable[[set[Path]], None],
        on_warning: Callable[[str], None],
        *,
        quiet: float = 0.1,
        polling_interval: float = 1.0,
    ) -> None:
        self._on_change, self._on_warning = on_change, on_warning
        self._quiet, self._polling_interval = quiet, polling_interval
        self.is_polling = False
        self._folders: frozenset[Path] = frozenset()
        self._watches: dict[tuple[Path, bool], ObservedWatch] = {}
        # Two locks, since stopping a watch waits for watchdog's threads, which may be waiting to report.
        self._scheduling = threading.Lock()
        self._news = threading.Condition()
        self._pending: set[Path] = set()
        self._folders_changed = self._is_closed = False
        self._observer: BaseObserver = Observer()
        self._observer.start()
        self._thread = threading.Thread(target=self._deliver, name="bunkei-watcher", daemon=True)
        self._thread.start()
        self.set_folders(folders)

    def set_folders(self, folders: Iterable[Path]) -> bool:
        """Watches these instead, and says whether they differ. One may be a single file, or not exist yet."""
        wanted = frozenset(map(canonical, folders))
        with self._scheduling:
            if wanted == self._folders or self._is_closed:
                return False
            self._folders = wanted
            self._schedule()
        return True

    def close(self) -> None:
        with self._news:
            self._is_closed = True
            self._news.notify()
        with self._scheduling:
            self._observer.stop()
        self._observer.join()
        if threading.current_thread() is not self._thread:
            self._thread.join()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def on_any_event(self, event: FileSystemEvent) -> None:
        if event.event_type not in _CHANGES or (event.is_directory and event.event_type == "modified"):
            return
        folders = self._folders
        for path in (Path(os.fsdecode(name)) for name in (event.src_path, event.dest_path) if name):
            is_folder = event.is_directory or os.path.isdir(path)
            is_ours = (is_folder or kind_of(path.name)) and _is_within(path, folders)
            if is_ours or path in folders or (is_folder and any(path in folder.parents for folder in folders)):
                with self._news:
                    self._pending.add(canonical(path))
                    self._folders_changed |= is_folder
                    self._news.notify()

    def _deliver(self) -> None:
        while True:
            with self._news:
                self._news.wait_for(lambda: self._pending or self._is_closed)
                latest = time.monotonic() + _LONGEST_WAIT
                while not self._is_closed and time.monotonic() < latest and self._news.wait(self._quiet):
                    pass
                batch, self._pending = self._pending, set()
                afresh, self._folders_changed = self._folders_changed, False
            with self._scheduling:
                if self._is_closed:
                    return
                if afresh:
                    # A watch dies with its folder, and watchdog is silent if it has none left for a new subfolder.
                    # Starting again mends the one and shows up the other. Anything may change meanwhile.
                    self._observer.unschedule_all()
                    self._watches.clear()
                    self._schedule()
                    batch |= self._folders
            self._on_change(batch)

    def _schedule(self) -> None:
        wanted = self._wanted()
        for key in self._watches.keys() - wanted:
            self._observer.unschedule(self._watches.pop(key))
        for folder, deep in sorted(wanted - self._watches.keys()):
            try:
                with contextlib.suppress(FileNotFoundError, NotADirectoryError, PermissionError):
                    self._watches[folder, deep] = self._observer.schedule(self, str(folder), recursive=deep)
            except OSError as error:
                if not self.is_polling:
                    self._poll_instead(error)
                    return

    def _wanted(self) -> set[tuple[Path, bool]]:
        """The fewest watches that do it, each with whether it takes in subfolders."""
        present = {folder for folder in self._folders if os.path.isdir(folder)}
        outermost = [path for path in self._folders if present.isdisjoint(path.parents)]
        wanted = {(path, True) for path in outermost if path in present}
        # Only the folder above sees one being made or renamed.
        for path in outermost:
            if above := next(filter(os.path.isdir, path.parents), None):
                wanted.add((above, False))
        return wanted

    def _poll_instead(self, error: OSError) -> None:
        self.is_polling = True
        self._observer.stop()
        self._watches.clear()
        self._observer = PollingObserver(timeout=self._polling_interval)
        self._observer.start()
        self._schedule()
        cause = error.strerror or str(error)
        advice = "; raise fs.inotify.max_user_watches and max_user_instances to mend it" if "inotify" in cause else ""
        self._on_warning(f"cannot be told of changes to files ({cause}), so polling for them, which is slower{advice}")

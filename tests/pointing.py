"""A small workspace with a `¦` for the cursor, and `«…»` around what an answer should point at."""

import re

from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import offset_at, position_at
from helpers import write


class Snippet:
    def __init__(self, root, files):
        self.root = root = root.resolve()
        write(root, files)
        paths = sorted(path for path in root.rglob("*") if path.is_file())
        written = {path: path.read_text("utf-8") for path in paths}
        self.expected = {path: text.replace("¦", "") for path, text in written.items()}
        self.texts = {path: re.sub("[«»]", "", text) for path, text in self.expected.items()}
        write(root, {path: text.encode() for path, text in self.texts.items()})
        self.workspace = Workspace(use_cache=False)
        self.workspace.folders = [root]
        path = next((path for path in paths if "¦" in written[path]), paths[0])
        self.project = self.workspace.project_of(path)
        self.context, self.document = self.project.context, self.workspace.files.documents[path]
        offset = max(re.sub("[«»]", "", written[path]).find("¦"), 0)
        self.spot = self.project, self.document, position_at(self.texts[path], offset)

    def edited(self, edits):
        """Every file after these (path, range, function of the old text) edits."""
        texts = dict(self.texts)
        for path, where, new in sorted(edits, key=lambda edit: edit[1], reverse=True):
            start, end = (offset_at(texts[path], position) for position in where)
            texts[path] = texts[path][:start] + new(texts[path][start:end]) + texts[path][end:]
        return texts

    def points_at(self, locations):
        assert self.edited((path, where, "«{}»".format) for path, where in locations) == self.expected

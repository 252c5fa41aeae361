"""A project with a `¦` for the cursor in one of its files."""

from bunkei.project.editing import Offsets, spliced
from bunkei.project.workspace import Workspace
from bunkei.syntax.spans import position_at
from helpers import write


class Marked:
    def __init__(self, root, files):
        name, text = next((name, text) for name, text in files.items() if "¦" in text)
        self.root = write(root, {name: text.replace("¦", "").encode() for name, text in files.items()}).resolve()
        self.workspace = Workspace(use_cache=False)
        self.workspace.folders.append(self.root)
        self.projects = self.workspace.folder_projects()
        self.project = self.workspace.project_of(self.root / name)
        self.document = self.workspace.files.documents[self.root / name]
        self.position = position_at(text, text.index("¦"))

    def after(self, edits):
        """The name and new text of the one file that they change."""
        (path,) = {edit.path for edit in edits}
        document = self.workspace.files.documents.get(path)
        text = document.text if document else ""
        return path.relative_to(self.root).as_posix(), spliced(text, map(Offsets(text).replacement, edits))

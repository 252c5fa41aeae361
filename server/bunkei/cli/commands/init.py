import os
import shlex
from argparse import Namespace

from bunkei.project.layout import shown
from bunkei.project.starting import start_project


def run(options: Namespace) -> int:
    for path in start_project(options.folder, options.extends):
        print(f"Wrote {shown(path)}")
    print(f"Next: open the folder in your editor, or run 'bunkei check {shlex.quote(os.fspath(options.folder))}'")
    return 0

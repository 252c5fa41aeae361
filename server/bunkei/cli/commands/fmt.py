import sys
from argparse import Namespace

from bunkei.cli.terminal import counted, paint, printable
from bunkei.errors import ProjectError
from bunkei.project.editing import write_changes
from bunkei.project.fixing import syntax_errors
from bunkei.project.layout import kind_of, shown
from bunkei.project.selection import select
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import PatternFile
from bunkei.syntax.formatting import format_patterns, format_table, space_changes


def run(options: Namespace) -> int:
    workspace = Workspace(options.cache)
    selection = select(workspace, options.paths)
    documents = [d for d in selection.documents if isinstance(d, PatternFile) or kind_of(d.path.name) == "table"]
    changed, faults = 0, []
    for document in documents:
        name, old = printable(shown(document.path)), document.text
        if cause := workspace.files.unreadable.get(document.path):
            faults.append(f"{name}: cannot read it: {cause}")
            continue
        if broken := syntax_errors(document):
            what = counted(broken, "syntax error")
            print(f"bunkei: {name}: {what} left as written; 'bunkei check' says more", file=sys.stderr)
        new = format_patterns(old, document.language) if isinstance(document, PatternFile) else format_table(old)
        if new == old:
            continue
        if options.check:
            pairs = enumerate(zip(old.split("\n"), new.split("\n"), strict=False), 1)
            line = next((n for n, (was, wanted) in pairs if was != wanted), min(old.count("\n"), new.count("\n")) + 1)
            print(f"{name}:{line}: not formatted")
        else:
            try:
                write_changes(workspace, {document.path: space_changes(old, new)}, follow=False)
            except ProjectError as error:
                faults.append(str(error))
                continue
            print(f"{name}: formatted")
        changed += 1
    failed = bool(options.check and changed)
    done = f"{counted(changed, 'file')} {'to format' if options.check else 'formatted'}"
    print(paint(f"{done}, {len(documents) - changed - len(faults):,} already in order", "error" if failed else "good"))
    if faults:
        raise ProjectError("\n".join(faults))
    return int(failed)

import os
from argparse import Namespace
from pathlib import Path

from bunkei.cli.terminal import counted
from bunkei.cli.translating import warn_of_broken_entries
from bunkei.errors import InputError
from bunkei.exchange.exporting import as_csv, as_tbx, memory_of, terms_of
from bunkei.project.layout import canonical, shown
from bunkei.project.tmx import with_units
from bunkei.project.workspace import Workspace
from bunkei.project.writing import write_atomically


def run(options: Namespace) -> int:
    output = Path(options.output)
    format = options.format or output.suffix.lower().removeprefix(".")
    if format not in ("csv", "tbx", "tmx"):
        raise InputError(f"{output}: its ending names no format; end it in .csv, .tbx or .tmx, or give --format")
    if output.exists() and not output.is_file():
        raise InputError(f"{output}: it is not a regular file; give -o a file's name")
    project = Workspace(use_cache=True).named(options.project)
    project.require_whole()
    if any(document.path == canonical(output) for document in project.documents):
        raise InputError(f"{output}: it is a file of the project itself; choose another name")
    if os.path.lexists(output) and not options.force:
        raise InputError(f"{output}: it exists already; give --force to replace it")
    layers = list(project.layer.chain()) if options.inherited else [project.layer]
    source, target = project.layer.languages
    others = 0
    if format == "tmx":
        pairs = memory_of(layers)
        count, what = len(pairs), "approved translation"
        data = with_units(None, pairs, source, target, replace=False).encode()
    else:
        warn_of_broken_entries(project)
        terms, others = terms_of(layers)
        count, what = len(terms), "term"
        data = as_csv(terms, source, target) if format == "csv" else as_tbx(terms, source, target, project.root.name)
    if not count:
        hint = (
            "; --inherited adds the projects that it extends" if project.layer.parent and not options.inherited else ""
        )
        raise InputError(f"{shown(project.root)} has no {what} to export{hint}")
    write_atomically(output, data)
    print(f"Wrote {counted(count, what)} to {shown(output)}")
    if others:
        print(f"Left out {counted(others, 'pattern')} with children, wildcards or an empty side")
    return 0

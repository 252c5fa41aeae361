import sys
from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from bunkei.cli.explaining import describe
from bunkei.cli.reports import to_json
from bunkei.cli.terminal import printable
from bunkei.cli.translating import project_for
from bunkei.errors import InputError
from bunkei.ide.explain import entry_at, explain, page_html
from bunkei.project.layout import kind_of
from bunkei.project.writing import write_atomically


def run(options: Namespace) -> int:
    page = None if options.html is None else Path(options.html)
    if page and kind_of(page.name):
        raise InputError(f"{page}: --html would write over a project's file; give a name such as explain.html")
    if page and page.exists() and not page.is_file():
        raise InputError(f"{page}: --html needs the name of an ordinary file, such as explain.html")
    project = project_for(options)
    entry = None if options.why_not is None else entry_at(project, options.why_not)
    explanation = explain(project, options.text, options.category, entry)
    if not explanation.sentences:
        raise InputError("there is nothing to explain: the text is blank")
    if page:
        write_atomically(page, page_html(explanation).encode(errors="replace"))
        print(printable(f"bunkei: wrote {page}"), file=sys.stderr)
    if options.format == "json":
        print(to_json(asdict(explanation), indent=2))
    else:
        print(describe(explanation, brief=bool(page or entry), spans=options.spans))
    return 0

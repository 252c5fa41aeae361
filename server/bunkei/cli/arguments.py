"""The commands and their options."""

from argparse import ArgumentParser, ArgumentTypeError
from functools import partial

from bunkei.version import __version__


def job_count(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(f"'{text}' is not a number of processes; give 1 or more, or 0 for every core")
    return int(text)


def count(text: str, least: int = 0) -> int:
    if not text.isdecimal() or int(text) < least:
        raise ArgumentTypeError(f"'{text}' is not a whole number of {least} or more")
    return int(text)


def parser() -> ArgumentParser:
    top = ArgumentParser(
        prog="bunkei",
        description="Check, test and translate with pattern dictionaries.",
        epilog="Exit status: 0 clean, 1 an error found, 2 could not run.",
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"bunkei {__version__}")
    commands = top.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, summary: str, *, paths: bool = False, project: bool = False) -> ArgumentParser:
        made = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        made.set_defaults(module=name)
        if paths:
            made.add_argument("paths", nargs="*", metavar="PATH", help="files or folders (default: the current folder)")
        if project:
            about = "a folder or a shipped name (default: the project around the current folder, else en-ja)"
            made.add_argument("-p", "--project", help=about)
            made.add_argument("--as", dest="category", help="translate as this category instead of the start category")
        if paths or project:
            made.add_argument("--no-cache", dest="cache", action="store_false", help="neither read nor write the cache")
        return made

    check = command("check", "run every check and test line, for every project under PATH", paths=True)
    check.add_argument("--format", choices=["text", "json", "github", "sarif", "junit"], default="text")
    check.add_argument("--strict", action="store_true", help="fail on warnings too")
    check.add_argument("--fix", action="store_true", help="apply the safe fixes")
    check.add_argument("--unsafe-fixes", action="store_true", help="with --fix, also those that guess what was meant")
    check.add_argument("--watch", action="store_true", help="check again whenever a file changes")
    check.add_argument("-v", "--verbose", action="store_true", help="say where the search for conflicts gave up")

    translate = command("translate", "translate the arguments, or standard input a line at a time", project=True)
    translate.add_argument("texts", nargs="*", metavar="TEXT")
    translate.add_argument("-j", "--jobs", type=job_count, metavar="N", help="use N processes (0: one for each core)")
    translate.add_argument("--format", choices=["text", "json"], default="text")

    explain = command("explain", "show the trees, the patterns applied, and why each rival lost", project=True)
    explain.add_argument("text", metavar="TEXT")
    explain.add_argument("--why-not", metavar="FILE:LINE", help="say why the pattern there did not apply")
    explain.add_argument("--html", metavar="FILE", help="write one self-contained page with the trees drawn")
    explain.add_argument("--format", choices=["text", "json"], default="text")

    evaluate = command("eval", "score translations against references, and list what to work on", project=True)
    evaluate.add_argument("pairs", metavar="PAIRS", help="a TSV file of source and reference, a row for each reference")
    evaluate.add_argument("--format", choices=["text", "json"], default="text")
    evaluate.add_argument("-j", "--jobs", type=job_count, metavar="N", help="use N processes (0: one for each core)")
    evaluate.add_argument("--sample", type=partial(count, least=1), metavar="N", help="take N sentences at random")
    evaluate.add_argument("--seed", type=int, metavar="S", help="with --sample: which ones (default: 0)")
    evaluate.add_argument("--output", metavar="FILE", help="write source, status, translation and references as TSV")
    evaluate.add_argument("--top", type=count, default=20, metavar="N", help="the length of each list (default: 20)")

    test = command("test", "run the test lines only", paths=True)
    test.add_argument("--update", action="store_true", help="accept changed translations, in place")
    test.add_argument("--coverage", action="store_true", help="list the patterns that no test line uses")
    test.add_argument("--against", metavar="GIT_REF", help="show each translation that has changed since then, and why")
    test.add_argument("--sentences", metavar="FILE", help="with --against: compare these, one a line, instead")

    fmt = command("fmt", "format pattern files and tables", paths=True)
    fmt.add_argument("--check", action="store_true", help="change nothing; fail if a file would change")

    rule = command("rule", "read about a rule, or list them all")
    rule.add_argument("code", nargs="?", metavar="CODE")

    init = command("init", "start a project")
    init.add_argument("folder", nargs="?", default=".", metavar="DIR")
    init.add_argument("--extends", metavar="PROJECT", help="build on a shipped project, such as en-ja, or on a folder")

    lsp = command("lsp", "run the language server on standard input and output")
    lsp.add_argument("--stdio", action="store_true", help="accepted, since many editors pass it")
    lsp.add_argument("--clientProcessId", help="likewise")
    return top

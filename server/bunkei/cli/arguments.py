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


def _add_corpus(to: ArgumentParser) -> None:
    to.add_argument("corpus", metavar="CORPUS", help="a TSV or TMX file, or the source half of two parallel files")
    to.add_argument("translations", nargs="?", metavar="TRANSLATIONS", help="the target half, line for line")
    to.add_argument("--reverse", action="store_true", help="the target language is in the first column")
    to.add_argument("--encoding", metavar="NAME", help="the corpus's encoding, such as cp932")
    to.add_argument("-j", "--jobs", type=job_count, default=0, metavar="N", help="default: one for each core")


def _add_brackets(to: ArgumentParser, title: str) -> None:
    group = to.add_argument_group(title)
    group.add_argument("--source-brackets", metavar="FILE", help="parses of the sources, as Penn brackets or CoNLL-U")
    group.add_argument("--target-brackets", metavar="FILE", help="likewise, of the translations")
    about = "the project that parses the sources that no file has (default: en-ja, if they are English)"
    group.add_argument("--parser", metavar="PROJECT", help=about)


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
            about = "use a learned dictionary only at or above this rank, and otherwise the next dictionary"
            made.add_argument("--min-rank", choices=["A", "B", "C", "D"], type=str.upper, help=about)
            about = "prefer the senses of this subject field; repeat it, best first; 'auto' guesses, 'none' is none"
            made.add_argument("--topic", dest="topics", action="append", metavar="NAME", help=about)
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
    explain.add_argument("--spans", action="store_true", help="list every span's translation, even in a long sentence")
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
    evaluate.add_argument("--against", metavar="FILE", help="compare with another system's output, as lines or TSV")
    evaluate.add_argument("--column", metavar="NAME|N", help="with --against: the TSV column that has the output")
    about = "with --against: also score this project at RANK (A to D) or above, and the other system elsewhere"
    evaluate.add_argument("--combine", type=str.upper, choices=["A", "B", "C", "D"], metavar="RANK", help=about)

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

    importing = command("import", "add a glossary, term base, lexicon or translation memory to a project")
    importing.set_defaults(module="import_")
    importing.add_argument("file", metavar="FILE")
    importing.add_argument("-o", "--output", required=True, metavar="DIR", help="the project to start or to add to")
    importing.add_argument("--source", metavar="LANG", help="default: that of DIR, or of the project that it extends")
    importing.add_argument("--target", metavar="LANG", help="likewise")
    importing.add_argument(
        "--extends", metavar="PROJECT", help="build on a shipped project, such as en-ja, or a folder"
    )
    importing.add_argument("--format", metavar="NAME", help="the file's format (default: told from its content)")
    importing.add_argument("--encoding", metavar="NAME", help="the file's encoding, such as cp932")
    importing.add_argument("--columns", metavar="LIST", help="what a glossary's columns hold, in order")
    about = "where the terms rank against the other dictionaries (default: below for a lexicon, else above)"
    importing.add_argument("--rank", choices=["above", "below"], help=about)
    importing.add_argument("--dry-run", action="store_true", help="report, but write nothing")
    importing.add_argument("--report", choices=["text", "json"], default="text")

    learn = command("learn", "learn a project of patterns from sentence pairs")
    _add_corpus(learn)
    learn.add_argument("-o", "--output", required=True, metavar="DIR", help="the project to write")
    learn.add_argument("--source", metavar="LANG", help="default: that of the project that it extends")
    learn.add_argument("--target", metavar="LANG", help="likewise")
    learn.add_argument("--method", choices=["words", "phrases", "structures"], default="phrases")
    learn.add_argument("--extends", metavar="PROJECT", help="the dictionary to fall back on, such as en-ja")
    about = "with --extends: the lowest rank at which learned patterns are used (default: A)"
    learn.add_argument("--min-rank", choices=["A", "B", "C", "D"], type=str.upper, help=about)
    learn.add_argument("--force", action="store_true", help="replace what was learned into DIR before")
    learn.add_argument("--report", choices=["text", "json"], default="text")
    _add_brackets(learn, "brackets, for --method structures")

    align = command("align", "show how the phrases of one sentence pair correspond")
    _add_corpus(align)
    align.add_argument("--source", required=True, metavar="LANG", help="such as en")
    align.add_argument("--target", required=True, metavar="LANG", help="such as zh")
    which = align.add_mutually_exclusive_group(required=True)
    which.add_argument("--line", type=partial(count, least=1), metavar="N", help="the pair on this line of CORPUS")
    which.add_argument("--pair", nargs=2, metavar=("SOURCE", "TRANSLATION"), help="a pair of your own")
    align.add_argument("--html", metavar="FILE", help="also write one self-contained page with the tree drawn")
    align.add_argument("--format", choices=["text", "json"], default="text")
    _add_brackets(align, "brackets")

    own = "a folder or a shipped name (default: the project around the current folder)"
    export = command("export", "write a project's terms as CSV or TBX, or its memory as TMX")
    export.add_argument("-p", "--project", help=own)
    export.add_argument("-o", "--output", required=True, metavar="FILE")
    export.add_argument("--format", choices=["csv", "tbx", "tmx"], help="default: by the ending of FILE")
    export.add_argument("--inherited", action="store_true", help="include the projects that it extends")
    export.add_argument("--force", action="store_true", help="replace FILE if it exists")

    approve = command("approve", "remember a corrected translation, and propose a pattern from it")
    approve.add_argument("-p", "--project", help="a folder (default: the project around the current folder)")
    approve.add_argument("source", metavar="SOURCE")
    approve.add_argument("translation", metavar="TRANSLATION")
    approve.add_argument("--pattern", action="store_true", help="also add the proposed pattern")
    approve.add_argument("--into", metavar="FILE", help="the pattern file that gets it")
    approve.add_argument("--sentences", metavar="FILE", help="also show which of these, one a line, it would change")
    approve.add_argument("--dry-run", action="store_true", help="show what would change, but write nothing")
    approve.add_argument("--yes", action="store_true", help="accept the pattern without asking")
    approve.add_argument("--format", choices=["text", "json"], default="text")

    lsp = command("lsp", "run the language server on standard input and output")
    lsp.add_argument("--stdio", action="store_true", help="accepted, since many editors pass it")
    lsp.add_argument("--clientProcessId", help="likewise")
    return top

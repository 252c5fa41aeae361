"""Diagnostics and translations for programs: JSON, GitHub's annotations, SARIF and JUnit."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from bunkei.api import public
from bunkei.cli.terminal import notes
from bunkei.lint.diagnostics import Diagnostic, Fix
from bunkei.lint.rule import Rule
from bunkei.lint.rules import all_rules
from bunkei.project.layout import canonical, shown
from bunkei.project.selection import Selection
from bunkei.syntax.documents import TestLine
from bunkei.syntax.spans import Range
from bunkei.version import __version__

Json = dict[str, object]

_SURROGATE = re.compile("[\ud800-\udfff]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})
_SARIF_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_SARIF_LEVELS = {"error": "error", "warning": "warning", "info": "note", "hint": "note"}
_SARIF_BASE = "%SRCROOT%"


def _plain(value: object) -> str:
    assert isinstance(value, Path), "all else in a result is JSON already"
    return shown(value)


def _escaped(match: re.Match[str]) -> str:
    return f"\\u{ord(match[0]):04x}"


def to_json(value: object, indent: int | None = None) -> str:
    """A file name that is not UTF-8 holds lone surrogates, which can only be written as escapes."""
    return _SURROGATE.sub(_escaped, json.dumps(value, ensure_ascii=False, default=_plain, indent=indent))


def json_report(found: Sequence[Diagnostic]) -> str:
    rows = (asdict(public(d)) | {"fixes": [{"title": f.title, "safe": f.safe} for f in d.fixes]} for d in found)
    return "[" + ",".join(f"\n  {to_json(row)}" for row in rows) + ("\n]" if found else "]")


def _in_full(found: Diagnostic) -> str:
    return "\n".join([found.message, *notes(found)])


# GitHub


def github_report(found: Sequence[Diagnostic]) -> Iterator[str]:
    """One workflow command for each diagnostic."""
    repository = canonical(os.environ.get("GITHUB_WORKSPACE") or ".")
    for each in found:
        start, end = each.range
        # GitHub looks for the file from the top of the repository, whatever folder the step runs in.
        file = each.path.relative_to(repository).as_posix() if repository in each.path.parents else shown(each.path)
        properties: Json = {"title": f"bunkei ({each.code})", "file": file}
        properties |= {"line": start.line + 1, "endLine": end.line + 1}
        if start.line == end.line:  # It takes columns only within one line.
            properties |= {"col": start.column + 1, "endColumn": end.column + 1}
        written = ",".join(f"{name}={str(value).translate(_IN_PROPERTY)}" for name, value in properties.items())
        level = each.severity if each.severity in ("error", "warning") else "notice"
        # The job's log shows only the message, so that says where too.
        message = f"{file}:{start.line + 1}:{start.column + 1}: {_in_full(each)}"
        yield f"::{level} {written}::{message.translate(_IN_MESSAGE)}"


# SARIF


def sarif_report(found: Sequence[Diagnostic]) -> str:
    rules = all_rules()
    indexes = {code: index for index, code in enumerate(rules)}
    run = {
        "tool": {"driver": {"name": "Bunkei", "version": __version__, "rules": list(map(_rule, rules.values()))}},
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "originalUriBaseIds": {_SARIF_BASE: {"uri": canonical(".").as_uri().removesuffix("/") + "/"}},
        "results": [_result(each, indexes[each.code]) for each in found],
    }
    return to_json({"$schema": _SARIF_SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2)


def _rule(rule: Rule) -> Json:
    documentation = (rule.documentation or rule.code).strip()
    prose = [" ".join(paragraph.split()) for paragraph in documentation.split("```")[0].strip().split("\n\n")]
    return {
        "id": rule.code,
        "shortDescription": {"text": prose[0]},
        "fullDescription": {"text": " ".join(prose)},
        "help": {"text": documentation, "markdown": documentation},
        "defaultConfiguration": {"level": _SARIF_LEVELS[rule.severity]},
    }


def _result(found: Diagnostic, rule_index: int) -> Json:
    result: Json = {
        "ruleId": found.code,
        "ruleIndex": rule_index,
        "level": _SARIF_LEVELS[found.severity],
        "message": _message(_in_full(found)),
        "locations": [_location(found.path, found.range)],
    }
    if found.related:
        result["relatedLocations"] = [
            {"id": number, **_location(other.path, other.range), "message": _message(other.message)}
            for number, other in enumerate(found.related, 1)
        ]
    if fixes := [_fix(fix) for fix in dict.fromkeys(found.fixes) if fix.edits]:
        result["fixes"] = fixes
    if found.witness:
        result["properties"] = {"witness": asdict(found.witness)}
    return result


def _message(text: str) -> Json:
    """In SARIF braces mark a placeholder and `[text](target)` a link, and patterns are full of both."""
    text = text.replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text) if "](" in text else text}


def _fix(fix: Fix) -> Json:
    by_file: dict[Path, list[Json]] = {}
    for edit in fix.edits:
        replacement: Json = {"deletedRegion": _region(edit.range), "insertedContent": {"text": edit.text}}
        by_file.setdefault(edit.path, []).append(replacement)
    changes = [{"artifactLocation": _artifact(path), "replacements": edits} for path, edits in by_file.items()]
    return {"description": _message(fix.title), "artifactChanges": changes, "properties": {"safe": fix.safe}}


def _location(path: Path, where: Range) -> Json:
    return {"physicalLocation": {"artifactLocation": _artifact(path), "region": _region(where)}}


def _artifact(path: Path) -> Json:
    name = shown(path)
    if os.path.isabs(name):
        return {"uri": path.as_uri()}
    return {"uri": quote(os.fsencode(name)), "uriBaseId": _SARIF_BASE}


def _region(where: Range) -> Json:
    start, end = where
    first: Json = {"startLine": start.line + 1, "startColumn": start.column + 1}
    return first | {"endLine": end.line + 1, "endColumn": end.column + 1}


# JUnit


class _Case(NamedTuple):
    name: str
    line: int
    found: list[Diagnostic]
    unchecked: str | None = None
    """Why it counts as skipped."""


def junit_report(selection: Selection, found: Sequence[Diagnostic], failing: Sequence[str]) -> str:
    """A suite for each file. A diagnostic whose severity is not among `failing` is its case's output."""
    from xml.etree import ElementTree as xml

    top = xml.Element("testsuites", name="bunkei")
    for path, cases in _cases(selection, found).items():
        file = shown(path)
        suite = xml.SubElement(top, "testsuite", name=file)
        for name, line, own, unchecked in cases:
            case = xml.SubElement(suite, "testcase", name=name, classname=file, file=file, line=str(line), time="0")
            text = "\n".join(f"{file}:{d.range.start.line + 1}: {d.severity}[{d.code}]: {_in_full(d)}" for d in own)
            if failure := next((each for each in own if each.severity in failing), None):
                xml.SubElement(case, "failure", message=failure.message, type=failure.code).text = text
                continue
            if unchecked:
                xml.SubElement(case, "skipped", message=unchecked)
            if own:
                xml.SubElement(case, "system-out").text = text
    for element in (top, *top):
        for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
        element.set("time", "0")
    for suite in top:
        suite.set("skipped", str(len(suite.findall(".//skipped"))))
    xml.indent(top)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + _NOT_XML.sub(_escaped, xml.tostring(top, encoding="unicode"))


def _cases(selection: Selection, found: Sequence[Diagnostic]) -> dict[Path, list[_Case]]:
    """Each test line, each diagnostic that is not on one, and for a file with neither, the file itself."""
    files: dict[Path, list[_Case]] = {document.path: [] for document in selection.documents}
    tests: dict[tuple[Path, int], _Case] = {}
    for project, line in selection.test_lines():
        unchecked = _why_unchecked(line, project.context.is_whole)
        case = tests[line.file.path, line.line] = _Case(line.text.strip(), line.line + 1, [], unchecked)
        files[line.file.path].append(case)
    for each in found:
        start = each.range.start
        if test := tests.get((each.path, start.line)):
            test.found.append(each)
        else:
            files[each.path].append(
                _Case(f"{each.code} at {start.line + 1}:{start.column + 1}", start.line + 1, [each])
            )
    return {path: _named_apart(cases) or [_Case("no problems", 1, [])] for path, cases in files.items()}


def _why_unchecked(line: TestLine, is_whole: bool) -> str | None:
    if not is_whole:
        return "the project could not be loaded"
    return None if line.test and (line.test.expected or line.test.must_not_parse) else "no expectation"


def _named_apart(cases: list[_Case]) -> list[_Case]:
    """CI servers follow a case by its name, and keep only one of those that share it."""
    seen: dict[str, int] = {}
    named = []
    for case in sorted(cases, key=lambda case: case.line):
        count = seen[case.name] = seen.get(case.name, 0) + 1
        named.append(case._replace(name=f"{case.name} ({count})") if count > 1 else case)
    return named

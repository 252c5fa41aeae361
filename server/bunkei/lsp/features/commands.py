"""The `bunkei.server.*` commands and `bunkei/settled`. docs/lsp-commands.md is their contract."""

from collections.abc import Callable, Iterator
from dataclasses import asdict
from typing import Any

from pygls.exceptions import JsonRpcInvalidParams

from bunkei.errors import InputError
from bunkei.ide.verdicts import named_lines, verdict_of
from bunkei.lint.outcomes import outcome_of, question_of
from bunkei.lsp.session import Session
from bunkei.project.layout import enclosing, kind_of, shipped
from bunkei.project.project import Project
from bunkei.project.workspace import DEFAULT_PROJECT
from bunkei.syntax.documents import Document, PatternFile, TestLine

Json = dict[str, Any]
_TYPE_NAMES = {str: "a string", int: "a whole number", bool: "true or false"}


def register(session: Session) -> None:
    is_subscribed, announced = False, -1

    def command(name: str, answer: Callable[[Session, Json], Json], **fields: type) -> None:
        @session.command(f"bunkei.server.{name}")
        def run(argument: Json) -> Json:
            nonlocal is_subscribed
            given = validated(argument, {"uri": str, **fields, "subscribe": bool})
            is_subscribed = given.get("subscribe", is_subscribed)
            return answer(session, given)

    command("translate", _translate, text=str, category=str)
    command("explain", _explain, text=str, category=str, line=int, html=bool)
    command("tests", _tests, scope=str)

    def announce() -> None:
        nonlocal announced
        experimental = session.capabilities.experimental
        has_asked = isinstance(experimental, dict) and experimental.get("bunkeiSettled") is True
        if (has_asked or is_subscribed) and announced != session.workspace.revision:
            announced = session.workspace.revision
            session.send(session.server.protocol.notify, "bunkei/settled", {})

    session.when_settled.append(announce)


def validated(argument: Json, fields: dict[str, type]) -> Json:
    """A null counts as absent, since that is how some clients write a field with no value."""
    for name, value in argument.items():
        if name not in fields:
            raise JsonRpcInvalidParams(f"unknown field '{name}'; the fields are {', '.join(fields)}")
        if value is not None and type(value) is not fields[name]:
            raise JsonRpcInvalidParams(f"'{name}' must be {_TYPE_NAMES[fields[name]]}")
    return {name: value for name, value in argument.items() if value is not None}


def locate(session: Session, uri: str | None) -> tuple[Project, Document | None]:
    workspace = session.workspace
    projects = workspace.folder_projects()
    if uri is not None:
        if ":" not in uri:
            raise JsonRpcInvalidParams("'uri' must be a URI, such as file:///words.pat")
        try:
            path = session.uris.path(uri)
        except ValueError as error:
            raise JsonRpcInvalidParams(f"'uri' is not valid: {error}") from None
        is_ours = path in workspace.files.documents or (kind_of(path.name) and workspace.files.exists(path))
        if is_ours and (found := session.find(uri)):
            return found
        if root := enclosing(path, workspace.files.exists):
            return workspace.project(root), None
        around = [folder for folder in workspace.folders if path.is_relative_to(folder)]
        projects = [each for each in projects if any(map(each.root.is_relative_to, around))] or projects
    return projects[0] if projects else workspace.project(shipped()[DEFAULT_PROJECT]), None


def _project(session: Session, project: Project) -> Json:
    source, target = project.layer.languages
    return {"uri": session.uris.uri(project.root), "name": project.root.name, "source": source, "target": target}


def _translate(session: Session, given: Json) -> Json:
    if "text" not in given:
        raise JsonRpcInvalidParams("'text' is missing")
    project, _ = locate(session, given.get("uri"))
    project.require_whole()
    project.require_category(given.get("category"))
    outcome = outcome_of(project.translator, given["text"], given.get("category"))
    return {
        "project": _project(session, project),
        "translation": outcome.translation,
        "parse": outcome.status,
        "unknown": list(outcome.unknown),
    }


def _explain(session: Session, given: Json) -> Json:
    from bunkei.ide.explain import SCRIPT, STYLE, body_html, explain

    if ("text" in given) == ("line" in given):
        raise JsonRpcInvalidParams("give either 'text' or 'line'")
    if "line" in given and ("uri" not in given or "category" in given):
        raise JsonRpcInvalidParams("'line' needs 'uri', and takes no 'category'")
    project, document = locate(session, given.get("uri"))
    text, category, test = given.get("text", ""), given.get("category"), None
    if "line" in given:
        lines = named_lines(document) if isinstance(document, PatternFile) else ()
        found = next(((name, line) for name, line in lines if line.line == given["line"]), None)
        if found is None:
            raise InputError(f"line {given['line'] + 1} is not a test line")
        test = _test(session, project, *found)
        if found[1].test is None:
            raise InputError(test["message"])
        text, category = question_of(found[1].test)
    explanation = explain(project, text, category)
    data = asdict(explanation)
    named = set(_files_in(data))
    return {
        "project": _project(session, project),
        "explanation": data,
        "files": {str(d.path): session.uris.uri(d.path) for d in project.documents if str(d.path) in named},
        "test": test,
        "html": {"body": body_html(explanation), "style": STYLE, "script": SCRIPT} if given.get("html") else None,
    }


def _files_in(data: object) -> Iterator[str]:
    if isinstance(data, dict) and "file" in data:
        yield data["file"]
    elif isinstance(data, dict | tuple):
        for part in data.values() if isinstance(data, dict) else data:
            yield from _files_in(part)


def _tests(session: Session, given: Json) -> Json:
    scope = given.get("scope", "document" if "uri" in given else "workspace")
    if scope not in ("document", "project", "workspace"):
        raise JsonRpcInvalidParams("'scope' must be document, project or workspace")
    if scope == "document" and "uri" not in given:
        raise JsonRpcInvalidParams("the scope document needs 'uri'")
    project, document = locate(session, given.get("uri")) if scope != "workspace" else (None, None)
    projects = []
    for each in [project] if project else _projects_in_use(session):
        documents = [document] if scope == "document" else each.own
        files = [_file(session, each, file) for file in documents if isinstance(file, PatternFile) and file.tests]
        projects.append({**_project(session, each), "files": files})
    return {"projects": projects}


def _projects_in_use(session: Session) -> list[Project]:
    """Looking at a shipped dictionary doesn't make its tests the user's."""
    opened = [found[0] for path in session.versions if (found := session.find(session.uris.uri(path)))]
    ours = shipped().values()
    return list(dict.fromkeys([*session.workspace.folder_projects(), *(p for p in opened if p.root not in ours)]))


def _file(session: Session, project: Project, file: PatternFile) -> Json:
    name = file.path.relative_to(project.root).as_posix() if project.root in file.path.parents else file.path.name
    tests = [_test(session, project, *each) for each in named_lines(file)]
    return {"uri": session.uris.uri(file.path), "name": name, "tests": tests}


def _test(session: Session, project: Project, name: str, line: TestLine) -> Json:
    session.worker.pause()
    test = line.test
    text, category = question_of(test) if test else (line.text.strip(), None)
    return {
        "id": name,
        "range": session.range(line.file.path, line.range),
        "text": text,
        "category": category,
        "mustNotParse": bool(test and test.must_not_parse),
        "expected": [each.text for each in test.expected] if test else [],
        **asdict(verdict_of(project, line)),
    }

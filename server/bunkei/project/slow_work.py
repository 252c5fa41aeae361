"""Gets a project's test lines run and its conflicts found, by the cache and a second core where it pays."""

from bunkei.lint.conflicts.rivalry import Rivalry
from bunkei.lint.outcomes import question_of
from bunkei.project import second_core
from bunkei.project.portable import Portable, Row
from bunkei.project.project import Project
from bunkei.project.remembered import Remembered

# Work is counted in test lines.
_WORTH_THE_CACHE = 50
_WORTH_A_CORE = 200
_ENTRIES_A_LINE = 10


def do_slow_work(project: Project, use_cache: bool, with_checks: bool) -> None:
    """What it leaves undone, the linter does when asked."""
    context, outcomes = project.context, project.context.outcomes
    if project.faults or outcomes.all():
        return
    rivalry, portable = context.watcher(Rivalry), Portable(project.grammar)
    lines = (line for file in context.pattern_files for line in file.tests)
    questions = list(dict.fromkeys(question_of(line.test) for line in lines if line.test))
    size = sum(project.grammar.shapes.values()) // _ENTRIES_A_LINE if with_checks and project.linter.searches else 0

    # A language from another package can change without our knowing.
    languages = project.translator.source, project.translator.target
    is_ours = all(type(each).__module__.startswith("bunkei.") for each in languages)
    remembered = None
    if use_cache and is_ours and len(questions) + size >= _WORTH_THE_CACHE:
        remembered = Remembered(project, portable)
        remembered.restore(questions)
    questions = [question for question in questions if outcomes.known(question) is None]
    must_search = size > 0 and rivalry.finished is None

    def theirs() -> tuple[Row | None, list[Row]]:
        found = portable.results_row(rivalry.search()) if must_search else None
        return found, [portable.outcome_row(question, outcomes.get(question)) for question in questions[share:]]

    def take(result: tuple[Row | None, list[Row]]) -> None:
        if result[0]:
            rivalry.adopt(portable.results(result[0]))
        for row in result[1]:
            outcomes.put(*portable.outcome(row))

    if len(questions) + size * must_search >= _WORTH_A_CORE and second_core.is_available():
        share = len(questions) * (6 if must_search else 5) // 10
        with second_core.meanwhile(theirs, take):
            for question in questions[:share]:
                outcomes.get(question)
            if with_checks:
                project.linter.prepare()
    for question in questions:
        outcomes.get(question)
    if must_search:
        rivalry.search()
    if remembered and (questions or must_search):
        remembered.save()

"""A use or a row that does not fit its template.

That is an unknown template or column, a sheet that is not there, a cell that cannot be the value, category or number
that it stands for, too many cells, or two templates of one name in a project. A wrong row is left out of translation,
and the rows around it still load.

```pat wrong
template greeting(en, ja, weight=0)
  [en:S $en] [ja:S $ja] @weight=$weight;
end
use greeting(hello, こんにちは, high);
```

```pat right
template greeting(en, ja, weight=0)
  [en:S $en] [ja:S $ja] @weight=$weight;
end
use greeting(hello, こんにちは, 1);
```
"""

from bunkei.lint.context import Context
from bunkei.lint.diagnostics import Finding, Place
from bunkei.lint.rule import Findings, Rule
from bunkei.lint.spelling import listing, misspelt
from bunkei.syntax.documents import Directive, Document, PatternFile
from bunkei.syntax.sheets import Sheet
from bunkei.syntax.templates import Template, Use

CODE = "invalid-template"


def check(context: Context, document: Document) -> Findings:
    if isinstance(document, Sheet):
        yield from _sheet(document)
    elif isinstance(document, PatternFile) and document.directives:
        yield from (finding for code, finding in context.setup if code == CODE)
        for directive in document.directives:
            yield from _directive(context, directive)


def _directive(context: Context, directive: Directive) -> Findings:
    if directive.problem:
        yield Finding.of(directive, directive.problem)
    elif not directive.entries and isinstance(parsed := directive.parsed, Template | Use):
        name, place = parsed.name.text, Place.of(directive, parsed.name)
        definition = context.templates.get(name)
        if definition is None and context.is_whole:
            names = sorted(context.templates)
            advice = f"the templates are {listing(names)}" if names else "this project has none"
            yield misspelt(f"unknown template '{name}'", place, name, names, advice)
        elif definition and directive.is_template and (first := definition.directive) is not directive:
            related = ((Place(first, 0, len("template")), "this one is used"),)
            yield Finding(f"there is a template '{name}' already", place, related=related)


def _sheet(sheet: Sheet) -> Findings:
    if not all(definition.body for definition in sheet.definitions):
        return
    known = sheet.parameters
    columns = [c._replace(text=sheet.parameter(c.text)) for c in sheet.header if c.text and c.text[0] != "#"]
    names = [name.text for name in columns]
    if columns and set(known).isdisjoint(names):
        message = f"the first row must be a header that names the columns: {listing(known)}"
        yield Finding(message, Place(sheet, columns[0].start, columns[-1].end))
        return
    for n, column in enumerate(columns):
        if column.text not in known:
            advice = f"the parameters are {listing(known)}, and a column of notes starts with '#'"
            free = [name for name in known if name not in names]
            yield misspelt(f"unknown column '{column.text}'", Place.of(sheet, column), column.text, free, advice)
        elif column.text in names[:n]:
            yield Finding(f"there is a column '{column.text}' already", Place.of(sheet, column))
    yield from (Finding.of(sheet, problem) for problem in sheet.problems)


RULE = Rule(CODE, "error", __doc__, document=check, local=True)

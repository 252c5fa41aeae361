"""The rules, one file each. Adding a rule is adding a file."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from bunkei.lint.rule import Rule


@cache
def all_rules() -> dict[str, Rule]:
    rules = [import_module(f"{__name__}.{module.name}").RULE for module in iter_modules(__path__)]
    return {rule.code: rule for rule in rules}

from argparse import Namespace

from bunkei.cli.terminal import paint, printable
from bunkei.errors import InputError
from bunkei.lint.reference import page, rules, summary
from bunkei.lint.rules import all_rules
from bunkei.lint.spelling import nearest


def run(options: Namespace) -> int:
    known = all_rules()
    if options.code is None:
        width = max(map(len, known))
        for rule in rules():
            print(paint(rule.code.ljust(width), "bold"), paint(rule.severity.ljust(7), rule.severity), summary(rule))
    elif options.code in known:
        print(page(known[options.code]))
    else:
        meant = nearest(options.code, known)
        advice = f"did you mean '{meant}'?" if meant else "'bunkei rule' lists them"
        raise InputError(f"there is no rule '{printable(options.code)}'; {advice}")
    return 0

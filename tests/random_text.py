"""Random entries, oddly spaced, and random damage to them."""

WORDS = ["otter", "a-b", "it's", "$", "0", "猫", "é", "_x", "*y", "@z", "a=b", "{", "|", "+", "1.5", "_", "!"]
WORDS += ['"C#"', '"a b"', '"\\""', '"\\\\"', '"]; ["', '"*"', '"$"']
FEATURES = ["pos=n", "sem=a|b", "sem!=a", "sem={X}", "sem = a | 0", "sem= { X }", "tense=past"]
ATTRIBUTES = ["@name=x", "@name=0", "@overrides=x|y.z", "@weight=-1.8", "@weight = 2", "@weight=1e-3", "@drop=1"]
SPACES = [" "] * 8 + ["  ", "\t", "\u3000", "\n ", " # note\n ", ' # "a; [b\n ', " #\n "]
SCRAPS = [*'[]:;#"*_=!|{}@+->\\$0 \n', "：", "；", "］", "\u200b", "\u0301", "\f", "\u2028", "猫", "x", "=>", "||"]
SCRAPS += ["[en:", "[ja:", "[1:N]", "\n> ", "\n\n", "@name=", "feature ", "group ", "😀"]


def entry(rng):
    def gap():
        return rng.choice(SPACES) if rng.random() < 0.15 else ""

    def features(*more):
        return "".join(f"{gap()}:{gap()}{rng.choice([*FEATURES, *more])}" for _ in range(rng.choice([0, 0, 1, 2])))

    def side(language, least):
        elements = [
            rng.choice(WORDS) + features("*") if rng.random() < 0.7 else f"[{gap()}{n + 1}:N{features('*')}{gap()}]"
            for n in range(rng.randint(least, 3))
        ]
        return f"[{gap()}{language}{gap()}:N{features()}{''.join(rng.choice(SPACES) + e for e in elements)}{gap()}]"

    targets = "".join(gap() + side("ja", 0) for _ in range(rng.choice([1, 1, 2])))
    attributes = "".join(rng.choice(SPACES) + a for a in rng.sample(ATTRIBUTES, rng.choice([0, 0, 1, 2])))
    return f"{rng.choice(['', '', '+', '-'])}{side('en', 1)}{targets}{attributes}{gap()};"


def mutate(rng, text, scraps=SCRAPS):
    """One insertion, deletion or replacement."""
    at = rng.randrange(len(text) + 1)
    removed, new = rng.choice([(0, rng.choice(scraps)), (1, ""), (1, rng.choice(scraps))])
    return text[:at] + new + text[at + removed :]


def junk(rng, most=12):
    return "".join(rng.choices(SCRAPS, k=rng.randint(0, most)))

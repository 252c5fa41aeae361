"""The manifest's `style`: the features that the root of every target tree is given."""

from collections.abc import Iterator

from bunkei.lint.diagnostics import Finding
from bunkei.lint.spelling import listing, misspelt
from bunkei.model.table import Table
from bunkei.project.layers import Layer


def style_of(layer: Layer, table: Table) -> dict[str, int]:
    """Inherited feature by feature. A setting that is wrong has no effect."""
    return {
        feature: table.value([value])
        for each in reversed([*layer.chain()])
        for feature, value in each.manifest.style.items()
        if feature in table.features and value in (table.names(feature) or [value])
    }


def style_findings(layer: Layer, table: Table) -> Iterator[Finding]:
    manifest, features = layer.manifest, sorted(table.features)
    for feature, value in manifest.style.items():
        if feature not in features:
            advice = "declare it in a table"
            yield misspelt(f"unknown feature '{feature}'", manifest.place(feature), feature, features, advice)
        elif (names := table.names(feature)) and value not in names:
            message = f"'{value}' is not a value of {feature}"
            yield misspelt(message, manifest.place(feature, value), value, names, f"it has {listing(names)}")

#!/usr/bin/env bash
# Build build/bunkei.vsix, with Bunkei's wheel inside. It is renamed into place, so no reader ever sees half of it.
set -euo pipefail
cd "$(dirname "$0")/.."
mkdir -p build vscode-extension/dist
work=$(mktemp -d "$PWD/build/vsix.XXXXXX")
trap 'rm -rf "$work"' EXIT

if .venv/bin/python -c 'import hatchling' 2>/dev/null; then
  .venv/bin/python -m hatchling build --target wheel --directory "$work" >/dev/null
else
  .venv/bin/python -m pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir "$work" .
fi
wheel=$(basename "$work"/*.whl)
mv "$work/$wheel" vscode-extension/dist/
find vscode-extension/dist -name '*.whl' ! -name "$wheel" -delete

scripts/with-node.sh npm --prefix vscode-extension run package -- --out "$work/bunkei.vsix"
mv "$work/bunkei.vsix" build/bunkei.vsix

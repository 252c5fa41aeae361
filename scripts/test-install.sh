#!/usr/bin/env bash
# Install Bunkei as a user would, into fresh environments away from the checkout, and use it there.
# The wheel is built from the working tree, through the sdist; the git URL gives the last commit.
set -euo pipefail
cd "$(dirname "$0")/.."
python=$PWD/.venv/bin/python
repository=$("$python" -c 'import pathlib; print(pathlib.Path.cwd().as_uri())')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset PYTHONPATH

try() (
  echo "Installing from $1"
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  "$python" -m venv --without-pip env
  "$python" -m pip --python env/bin/python install --quiet --disable-pip-version-check --no-compile "$2"
  export XDG_CACHE_HOME=$PWD/cache

  env/bin/bunkei init mine
  env/bin/bunkei check --strict mine
  translation=$(env/bin/bunkei translate "I play the piano.")
  echo "$translation"
  if [[ $translation != *ピアノを弾* || $translation == *play* ]]; then
    echo "Installed from $1, bunkei did not translate the sentence into Japanese." >&2
    exit 1
  fi
  if [[ $(env/bin/bunkei translate -p en-zh "I play the piano.") != 我弹钢琴。 ]]; then
    echo "Installed from $1, bunkei did not translate the sentence into Chinese." >&2
    exit 1
  fi
)

"$python" -m build --outdir "$scratch/dist" . >"$scratch/build.log" 2>&1 || { cat "$scratch/build.log" >&2; exit 1; }
try wheel "$scratch"/dist/*.whl
try git "git+$repository"
echo "Both installations work."

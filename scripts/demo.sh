#!/usr/bin/env bash
# The main job, with the bunkei on PATH: check a project, catch a mistake, translate.
set -euo pipefail
cd "$(dirname "$0")/.."

echo '1. Check the tutorial project and run its test lines.'
echo '$ bunkei check patterns/tutorial'
bunkei check patterns/tutorial

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -R patterns/tutorial "$scratch"
echo '[en:NP:personNumm=3sg tea:pos=n:*] [ja:NP お茶:pos=n:*];' >"$scratch/tutorial/mistake.pat"
printf '\n%s\n' '2. In a scratch copy, add a pattern with a deliberate mistake: a misspelt feature.'
echo '$ bunkei check'
status=0
(cd "$scratch/tutorial" && bunkei check) | tee "$scratch/report" || status=$?
if [ "$status" != 1 ] || ! grep -q unknown-feature "$scratch/report"; then
  echo "The mistake was not caught (exit status $status)." >&2
  exit 1
fi

printf '\n%s\n' '3. Translate with the shipped English-Japanese dictionary.'
echo '$ bunkei translate "I play the piano."'
bunkei translate "I play the piano."

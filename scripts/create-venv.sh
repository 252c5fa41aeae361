#!/usr/bin/env bash
# Create .venv with the given Python, or say what is missing.
set -euo pipefail
python=$1

if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
  echo "Bunkei needs Python 3.11 or later, and '$python' is missing or older. Name another: make PYTHON=python3.12" >&2
  exit 1
fi

echo "Creating .venv"
if "$python" -c 'import ensurepip' 2>/dev/null; then
  exec "$python" -m venv .venv
fi

# Debian and Ubuntu ship ensurepip apart from Python. A system pip can stand in for it.
if "$python" -m pip --version >/dev/null 2>&1 && "$python" -m venv --without-pip .venv &&
  "$python" -m pip --python .venv/bin/python install --quiet pip; then
  exit 0
fi
package=$("$python" -c 'import sys; print("python%d.%d-venv" % sys.version_info[:2])')
if "$(dirname "$0")/apt-install.sh" "$package" && "$python" -m venv .venv; then
  exit 0
fi
echo "'$python' lacks ensurepip, so it cannot create .venv. On Debian or Ubuntu: sudo apt-get install $package" >&2
exit 1

#!/usr/bin/env bash
# Install Debian packages when run as root. Otherwise fail in silence: the caller says what is missing.
set -euo pipefail
[ "$(id -u)" = 0 ] && command -v apt-get >/dev/null || exit 1

echo "Installing $* with apt-get" >&2
export DEBIAN_FRONTEND=noninteractive
# One unreachable source fails the update, though the others may have all that is needed.
apt-get update -qq >&2 || true
apt-get install -y -qq --no-install-recommends "$@" >/dev/null

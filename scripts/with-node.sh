#!/usr/bin/env bash
# Run a command with Node 20 or later. Debian 12 ships 18; there, borrow the one that comes with code-server.
set -euo pipefail

if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; then
  installed=$("$(dirname "$0")/install-code-server.sh")
  PATH=$installed/bin:$PATH
fi
exec "$@"

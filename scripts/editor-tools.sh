#!/usr/bin/env bash
# Usage: editor-tools.sh node|browser|neovim...
# Install the system tools that the extension and the editor tests need, and name those that cannot be installed.
set -euo pipefail

have() { command -v "$1" >/dev/null; }

missing() {
  for need in "$@"; do
    case $need in
      node)
        have node || echo nodejs
        have npm || echo npm
        ;;
      neovim) have nvim || echo neovim ;;
      browser)
        have "${CHROMIUM:-chromium}" || have chromium-browser || have google-chrome || echo chromium
        # macOS has Japanese fonts, and no fontconfig to ask.
        [ "$(uname -s)" = Darwin ] || [ -n "$(fc-list :lang=ja 2>/dev/null)" ] || echo fontconfig fonts-noto-cjk
        ;;
    esac
  done | xargs
}

packages=$(missing "$@")
[ -n "$packages" ] || exit 0
# shellcheck disable=SC2086 # one argument a package
"$(dirname "$0")/apt-install.sh" $packages || true
packages=$(missing "$@")
[ -n "$packages" ] || exit 0

echo "Missing, and could not be installed: $packages" >&2
echo "On Debian: sudo apt-get install $packages" >&2
case $packages in *chromium*) echo "To use a Chrome or Chromium that is not on PATH, set CHROMIUM to it." >&2 ;; esac
exit 1

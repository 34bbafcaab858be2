#!/bin/sh
# Install the programs that the tests use, where apt may be run without a password. Otherwise say how.

has() {
    for program in "$@"; do
        command -v "$program" >/dev/null 2>&1 && return 0
    done
    return 1
}

missing() {
    [ -n "${ROBOLIB_CHROMIUM:-}" ] || has chromium chromium-browser google-chrome google-chrome-stable || printf ' chromium'
    [ "$(uname)" != Linux ] || has bwrap || printf ' bubblewrap'
    has npm || printf ' npm'
    has git || printf ' git'
    has make || printf ' make'
}

wanted=$(missing)
[ -n "$wanted" ] || exit 0

as_root=""
[ "$(id -u)" = 0 ] || as_root="sudo -n"
if has apt-get && $as_root true 2>/dev/null; then
    echo "Installing with apt:$wanted"
    $as_root apt-get update -qq
    for package in $wanted; do
        $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$package" >/dev/null
    done
fi

wanted=$(missing)
if [ -n "$wanted" ]; then
    echo "Not installed:$wanted. The tests that need them are skipped, or fail when CI=true." >&2
    echo "On Debian: sudo apt-get install$wanted. Any Chromium or Chrome will do: set ROBOLIB_CHROMIUM to its path." >&2
fi

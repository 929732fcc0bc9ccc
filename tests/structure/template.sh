#!/bin/sh
# The template must have the words that the source has. check-kiosk compares each language with it.
set -eu
po=$(dirname "$0")/../../po
"$po/template.sh" | diff "$po/millipoint.pot" - ||
    { echo "Run po/template.sh >po/millipoint.pot, and translate what is new." >&2; exit 1; }

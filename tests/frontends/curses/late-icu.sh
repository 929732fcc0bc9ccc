#!/bin/sh
# English plays without ICU, and the first text that needs it loads it.
set -eu
export LC_ALL=C.UTF-8
LD_DEBUG=files /bin/sh -c : 2>&1 | grep -q 'file=' || exit 77 # Only glibc reports what it loads.

loaded() {
    LD_DEBUG=files ./millipoint --size 80x24 2>&1 >/dev/null | grep -c 'calling init.*libicuuc' || true
}
[ "$(printf 'look\ninventory\n' | loaded)" = 0 ]
[ "$(printf 'CAFÉ\n' | loaded)" = 1 ]

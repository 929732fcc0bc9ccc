#!/bin/sh
# Installs into a scratch folder, and uses the library there as the manual says to.
set -eu
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
make -s install DESTDIR="$stage"
library=$(find "$stage" -name libmillipoint.so)
header=$(find "$stage" -name millipoint.h)

# It exports what the header declares, and nothing else.
nm -D --defined-only "$library" | awk '$2 != "A" { sub(/@.*/, "", $3); print $3 }' | sort >"$stage/exported"
grep -v '/\* millipoint_' "$header" | grep -o 'millipoint_[a-z_]*(' | tr -d '(' | sort -u | diff - "$stage/exported"

export PKG_CONFIG_PATH="${library%/*}/pkgconfig" PKG_CONFIG_SYSROOT_DIR="$stage"
# shellcheck disable=SC2046,SC2086
$CC $CFLAGS "$srcdir/docs/examples/explore.c" $(pkg-config --cflags --libs millipoint) -o "$stage/explore"
LD_LIBRARY_PATH=${library%/*} "$stage/explore" "$(find "$stage" -name demo.z5)" east west >"$stage/output"
cat "$stage/output"
grep -q 'The Epigraph' "$stage/output"
# West is tried from the start, and not from the east.
[ "$(sed -n '/^--- west/,$p' "$stage/output" | grep -c 'The Title Page')" = 0 ]

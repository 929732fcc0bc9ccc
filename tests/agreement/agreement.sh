#!/bin/sh
# The machine with computed goto and fused steps must do just what the one with a plain switch does.
# Run from the build folder. `tests/agreement/fast N` prints the source of program N.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

tests/agreement/plain >"$folder/plain"
tests/agreement/fast >"$folder/fast" || failed=yes
diff "$folder/plain" "$folder/fast" | head -20 | grep . && exit 1
test -z "${failed:-}"

# Agreement means little if the programs all stop early, or never fault.
quits=$(grep -c ', quit$' "$folder/fast")
faults=$(grep -c ', fault: ' "$folder/fast")
echo "$quits programs quit and $faults faulted, alike in both builds"
test "$quits" -ge 300
test "$faults" -ge 60
test "$((quits + faults))" -eq "$(wc -l <"$folder/fast")"

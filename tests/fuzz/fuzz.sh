#!/usr/bin/env bash
# usage: fuzz.sh BUILD [SECONDS] [TARGET...]
# Runs the targets that ./dev fuzz has built, one to a processor. docs/hardening.md has the rest.
set -euo pipefail
cd "$1"
shift
seconds=60
if [[ ${1:-} =~ ^[0-9]+$ ]]; then
    seconds=$((10#$1))
    shift
fi

# With the longest input for each. The slowest come first, so that none is left running alone.
longest=(play:16384 save:16384 sheet:8192 desktop:8192 story:8192 script:2048 font:8192
    archive:4096 debug:65536 graphics:2048 keymap:2048 po:1024 settings:1024 world:2048 header:512)
targets=("${longest[@]%:*}")

fuzz() {
    local target=${1%:*} corpus limit=-max_total_time=$seconds status=0
    local log=logs/$target.log TIMEFORMAT='cpu: %U %S'
    corpus=corpus/$target
    [[ -z ${FUZZ_SEED:-} ]] || corpus=$(mktemp -d)
    ((seconds > 0)) || limit=-runs=0
    mkdir -p "$corpus" "found/$target"
    { time "tests/fuzz/$target" "$limit" -seed="${FUZZ_SEED:-0}" -max_len="${1#*:}" -timeout=25 \
        -malloc_limit_mb=300 -artifact_prefix="$PWD/found/$target/" \
        "$corpus" "seeds/$target" "found/$target" || status=$?; } >"$log" 2>&1
    if ((status != 0)); then
        grep -av '^#[0-9]' "$log" >&2
        echo "$target: FAILED; the input is in $PWD/found/$target/" >&2
        return 1
    fi
    awk -v target="$target" '$2 == "DONE" { runs = substr($1, 2); edges = $4 }
        $1 == "cpu:" { printf "%-9s %10d runs %6d edges %7.1f s of CPU\n", target, runs, edges, $2 + $3 }
    ' "$log"
}

chosen=()
for target in "${@:-${targets[@]}}"; do
    row=$(printf '%s\n' "${longest[@]}" | awk -F: -v target="$target" '$1 == target')
    [[ $row ]] || { echo "fuzz: no target '$target'; there are: ${targets[*]}" >&2; exit 2; }
    chosen+=("$row")
done

TMPDIR=$(mktemp -d)
trap 'rm -rf "$TMPDIR"' EXIT
mkdir -p logs
export -f fuzz
export seconds TMPDIR UBSAN_OPTIONS=print_stacktrace=1
printf '%s\n' "${chosen[@]}" |
    xargs -P"$(getconf _NPROCESSORS_ONLN)" -n1 bash -c 'fuzz "$1"' fuzz || exit 1

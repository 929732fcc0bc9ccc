#!/usr/bin/env bash
# Installs the completion into a scratch folder, and asks it what Bash would.
set -eu
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
make -s install-completion DESTDIR="$stage"
PATH=$PWD:$PATH

# expect REPLY WORD...
expect() {
    local wanted=$1
    shift
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    _millipoint "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    [[ ${COMPREPLY[*]} == "$wanted" ]] || { echo "$*: '${COMPREPLY[*]}', not '$wanted'"; exit 1; }
}

source "$(find "$stage" -name millipoint)"
complete -p millipoint
expect '--seed --size --strict' millipoint --s
expect '--resources --restore' millipoint --res
expect '--commands --continue' millipoint --co
expect '--list' millipoint --lis
expect '' millipoint --restore ''
expect '' millipoint zor

if [[ -x millipoint-fb ]]; then
    source "$(find "$stage" -name millipoint-fb)"
    complete -p millipoint-fb
    expect 'light sepia dark' millipoint-fb --theme ''
    expect 'sepia' millipoint-fb --theme = s
    expect 'auto drm fbdev window' millipoint-fb --display ''
    expect '0 90 180 270' millipoint-fb --rotate ''
    expect 'curly straight' millipoint-fb --quotes ''
    expect '' millipoint-fb --font ''
fi

millipoint-new() {
    printf '%s\n' 'usage: millipoint-new snap STORY [--format text|json]' '       millipoint-new run FILE'
}
expect 'snap run' millipoint-new ''
expect 'text json' millipoint-new snap --format ''

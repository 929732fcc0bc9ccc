#!/bin/sh
# millipoint in a terminal: what it kept between runs, and the settings that only show there.
# shellcheck source=tests/released/released-common.sh
. "$(dirname "$0")/released-common.sh"
needs millipoint
grep -q 'DHAVE_CURSES=1' "$build/Makefile" || skip "configure left out the full screen"
script --version 2>/dev/null | grep -q util-linux || skip "this needs script, from util-linux"

# types KEYS ARGUMENT...: presses the keys at the first prompt. They must quit, unless $until_shown
# has the text at which Ctrl-C is pressed.
until_shown=
shows() { eventually grep -aqsF -- "$1" out; }
types() {
    keys=$1
    shift
    last="millipoint $*, with $keys and $(cat $config 2>/dev/null)"
    rm -f out ended
    {
        shows '>' && printf %b "$keys"
        test -n "$until_shown" && shows "$until_shown" && printf '\003'
        eventually test -e ended
    } | {
        SHELL=/bin/sh TERM=xterm-256color timeout 30 \
            script -qec "stty rows 12 cols 60; exec millipoint $*" /dev/null >out
        echo $? >ended
    }
    test "$(cat ended)" = "$(test -n "$until_shown" && echo 130 || echo 0)" ||
        fail "status $(cat ended): $(cat -v out)"
}

# stored FIXTURE PATH: it is all that is in the data folder.
stored() {
    rm -rf data written
    mkdir -p "${2%/*}"
    cp "$1" "$2"
}

# The fifth command back is one with an accent.
stored history-1.txt $errands_data/history.txt
types '\020\020\020\020\020\rquit\r' --transcript written errands.z5
has "Got 'café' 13." written

stored saved-1.qzl $errands_data/kept.qzl
types 'restore\rkept\rcount\rquit\r' --transcript written errands.z5
has "Count 3." written
stored saved-1.qzl $errands_data/kept.qzl
types 'restore\nkept\nquit\n' --plain errands.z5
has Title
lacks "$(printf '\033')"

# Both autosaves have a half-typed "cou".
stored autosave-format-1 $errands_data/autosave-1.last
types 'nt\rquit\r' --transcript written errands.z5
has "Count 3." written
stored autosave-format-1 $errands_data/autosave-1.last
types 'count\rquit\r' --fresh --transcript written errands.z5
has "Count 1." written
stored autosave-format-1-v6 data/millipoint/ZCODE-1-261221-2C47/autosave-1.last
until_shown='2.'
types 'nt\r' panes.z6
until_shown=
has '2.'

# with SETTING...: leaves in `out` all that the terminal is sent.
with() {
    settings "$@"
    rm -rf data
    types 'quit\r' showcase.z5
}
escape=$(printf '\033')
with ''
lacks '8;5;'
has "${escape}[?1006;1000h"
with 'mouse = no'
lacks "${escape}[?1006;1000h"
with 'theme = sepia'
has '48;5;'
with 'text-colour = #ff0000' 'background-colour = #00ff00' 'status-text-colour = #ffff00' \
    'status-background-colour = #0000ff'
# The status line's two may be sent either way round, since it is reversed.
for colour in '38;5;196' '48;5;46' '8;5;226' '8;5;21'; do has "${colour}m"; done

for setting in 'line-length = 30' 'terminal-margin = 15'; do
    settings "$setting"
    rm -rf data
    types 'size\rquit\r' --transcript written errands.z5
    has "Size 30x12." written
    rm -f written
done

settings 'sound = auto'
types 'beep\rquit\r' --fresh errands.z5
has "$(printf '\a')"
settings 'sound = no'
types 'beep\rquit\r' --fresh errands.z5
lacks "$(printf '\a')"
finish

#!/bin/sh
# Past a limit of docs/limits.md, a program must say what the limit is. It has too little memory
# to find that out by reading or making all that it was asked to. Run from the build folder.
case ${CFLAGS:-} in *sanitize=*address*)
    echo "skipped: AddressSanitizer cannot start in a limited address space"
    exit 77
    ;;
esac

build=$PWD
story=$build/tests/stories/limits.z5
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit 1
MB=1048576
failures=0

# expect STATUS MESSAGE PROGRAM ARGUMENT...
expect() {
    status=$1 message=$2 program=$3
    shift 3
    (ulimit -v $((160 * 1024)) && exec "$build/$program" "$@") >said 2>&1
    found=$?
    test $found -eq "$status" && grep -qF -- "$message" said && return
    echo "$program $*: wanted status $status and \"$message\", but got $found and:"
    head -c 1000 said
    failures=$((failures + 1))
}

# play STATUS MESSAGE COMMAND [OPTION...]
play() {
    echo "$3" >commands
    status=$1 message=$2
    shift 3
    expect "$status" "$message" millipoint-test snap "$story" --commands commands "$@"
}

# Makes a file this long with a hole, which takes no room on the disk.
stretch() { dd if=/dev/null of="$1" bs=1 seek="$2" 2>/dev/null; }

repeat() { yes "$2" | head -n "$1"; }

be32() {
    for number; do
        for bits in 24 16 8 0; do printf '%b' "\\0$(printf %o $((number >> bits & 255)))"; done
    done
}

# blorb FILE USAGE CHUNK SIZE: its one resource is number 3, and all zeroes.
blorb() {
    { printf FORM && be32 $((36 + $4)) && printf IFRSRIdx && be32 16 1 && printf %s "$2" &&
        be32 3 36 && printf %s "$3" && be32 "$4"; } >"$1"
    stretch "$1" $((44 + $4))
}

# png FILE WIDTH HEIGHT CRC
png() {
    { printf '\211PNG\r\n\32\n' && be32 13 && printf IHDR && be32 "$2" "$3" &&
        printf '\10\6\0\0\0' && be32 "$4" 0 && printf IDAT; } >"$1"
}

stretch huge $((256 * MB + 1))
expect 2 "the limit is 256 MB" millipoint-test snap huge
play 2 "the limit is 256 MB" "" --resources huge
play 2 "2000" "" --size 2001x24

play 1 "stack overflow" calls
play 1 "stack overflow" stack
play 1 "nested more than 16 deep" streams
play 0 "Went back 200." levels
play 0 "Went back 104." bytes
play 1 "prints without end" flood
play 1 "budget of 1000000 instructions" loop --budget 1000000

blorb loud.blb "Snd " OGGV $((64 * MB + 2))
play 0 "larger than 64 MB" sound --resources loud.blb --size 200x5

printf 'screens 1\nstory %s\nstart /dev/zero\nhas ">"\n' "$story" >endless-save
expect 2 "the limit is 16 MB" millipoint-test run endless-save
repeat $((MB + 2)) x | tr -d '\n' >long-line
expect 2 "over a megabyte long" millipoint-test run long-line
repeat 4000001 "" >many-lines
expect 2 "the limit is 4000000 lines" millipoint-test run many-lines
printf '** game: %s\n* a\n>{include} a\n' "$story" >circular
expect 2 "includes itself" millipoint-test run circular

if test -x "$build/millipoint-file"; then
    expect 2 "the limit is 256 MB" millipoint-file info huge
    stretch large $((16 * MB))
    expect 2 "the limit is 16 MB" millipoint-file convert large out --header amsdos
    printf 'SQSH\1\0\0\20\0\0\0\0\0\0\0\0\0\0\0\0\37\235\214' >packed
    expect 2 "the limit is 268435456" millipoint-file info packed
    blorb wordy.blb Data IFmd $((MB + 2))
    expect 2 "the limit is 1048576" millipoint-file info wordy.blb

    png wide.png 8193 1 2575911774
    expect 2 "the limit is 8192 pixels a side" millipoint-file convert wide.png out.sgx
    png square.png 8192 8192 1923795545
    expect 2 "16777216 in all" millipoint-file convert square.png out.sgx

    repeat 16385 a, | tr -d '\n' >wide.csv
    expect 2 "the limit is 16384" millipoint-file convert wide.csv out.isis
    repeat 524289 a,b >long.csv
    expect 2 "the limit is 1048576" millipoint-file convert long.csv out.isis
    repeat 100 a,b >large.csv && stretch large.csv $((64 * MB + 1))
    expect 2 "the limit is 67108864" millipoint-file convert large.csv out.isis
fi
test $failures -eq 0

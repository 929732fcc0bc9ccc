# shellcheck shell=sh
# These tests hold the programs to what each release did, and know nothing of the source. Each runs
# from the build folder and reads this file, which moves it into a private copy of the fixtures.
set -u
build=$PWD
folder=$(mktemp -d) || exit 1
trap 'rm -rf "$folder"' EXIT
cp -R "$(dirname "$0")/../fixtures/." "$folder" && chmod -R u+w "$folder" && cd "$folder" || exit 1

unset COLORTERM COLORFGBG NO_COLOR SSH_CONNECTION DISPLAY WAYLAND_DISPLAY NOTIFY_SOCKET LINES COLUMNS
export PATH="$build:$PATH" HOME="$folder" LC_ALL=C.UTF-8 SDL_AUDIODRIVER=none
export XDG_CONFIG_HOME="$folder/config" XDG_DATA_HOME="$folder/data"
export FONTCONFIG_FILE="$folder/fonts.conf"
mkdir -p config/millipoint fonts cache
cp slabs.ttf fonts
echo "<fontconfig><dir>$folder/fonts</dir><cachedir>$folder/cache</cachedir></fontconfig>" >fonts.conf
config=config/millipoint/config.ini
# shellcheck disable=SC2034
errands_data=data/millipoint/ZCODE-1-261221-F792
failures=0 last=
exec </dev/null

skip() {
    echo "skipped: $*"
    exit 77
}

is_built() { test -x "$build/$1"; }
needs() { is_built "$1" || skip "configure left out $1"; }
finish() { exit $((failures > 0)); }
lines() { printf '%s\n' "$@"; }
settings() { lines "$@" >$config; }

fail() {
    echo "FAILED: $1"
    echo "  after: $last"
    failures=$((failures + 1))
}

# exits STATUS COMMAND...: leaves the command's output in the files `out` and `err`.
exits() {
    wanted=$1
    shift
    last=$*
    "$@" >out 2>err
    found=$?
    test $found -eq "$wanted" || fail "status $found, not $wanted: $(cat out err)"
}

# runs COMMAND...: it succeeds, with no warning.
runs() {
    exits 0 "$@"
    test ! -s err || fail "it warned: $(cat err)"
}

# has TEXT [FILE], lacks TEXT [FILE], same FILE FILE, differs FILE FILE
has() { grep -aqF -- "$1" "${2:-out}" || fail "no '$1' in: $(head -c 2000 "${2:-out}")"; }
lacks() { grep -aqF -- "$1" "${2:-out}"; test $? -eq 1 || fail "'$1' is in ${2:-out}"; }
same() { diff -u "$1" "$2" || fail "$2 is not as $1"; }
differs() { cmp -s "$1" "$2"; test $? -eq 1 || fail "$2 does not differ from $1"; }

# as_released NAME [FILE]: the output is what the release gave.
as_released() { same "output-0.1.0/$1" "${2:-out}"; }

# eventually COMMAND...: gives it 30 seconds to become true.
eventually() {
    tries=1500
    until "$@"; do
        test $((tries -= 1)) -gt 0 || return 1
        sleep 0.02
    done
}

# describes_itself PROGRAM [NAME]
describes_itself() {
    for flag in -h --help; do
        runs "$1" $flag
        has "usage: ${2:-$1} "
    done
    for flag in -V --version; do
        runs "$1" $flag
        grep -Eqx "($1|${2:-$1}) [0-9]+\.[0-9]+\.[0-9]+.*" out || fail "no version in: $(cat out)"
    done
    exits 2 "$1" --no-such-flag
}

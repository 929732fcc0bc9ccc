#!/usr/bin/env bash
# For ./dev check-switches. Configures and builds a release tarball, from a configured build/, as if
# some Debian packages were not installed.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
folder=$root/build/switches
jobs=$(getconf _NPROCESSORS_ONLN)
# In direct mode, ccache does not notice that a new header hides an old one.
export CCACHE_NODIRECT=1

fail() {
    cat log
    echo "switches: $*" >&2
    exit 1
}

# From now on pkg-config denies these packages' modules, and including one of their headers fails.
hide() {
    local file
    rm -rf hidden && mkdir -p hidden/include
    dpkg -L "$@" >hidden/files
    sed -nE 's,^/usr/include/([^/]*-linux-[^/]*/)?(.*\.h)$,hidden/include/\2,p' hidden/files |
        while read -r file; do
            [[ -d ${file%/*} ]] || mkdir -p "${file%/*}"
            echo '#error this library is hidden' >"$file"
        done
    cat >hidden/pkg-config <<END
#!/bin/sh
for word in \$*; do
    case " $(sed -n 's,.*/\(.*\)\.pc$,\1,p' hidden/files | xargs) " in
    *" \$word "*) echo "Package '\$word' was not found" >&2; exit 1 ;;
    esac
done
exec pkg-config "\$@"
END
    chmod +x hidden/pkg-config
}

# The cache saves asking the compiler again, but must not remember which libraries there were.
configure() {
    [[ ! -f cache ]] || sed -i '/^pkg_cv_\|^ac_cv_env_\|csv\|INFORM/d' cache
    ../../configure -q --cache-file=cache --disable-dependency-tracking CFLAGS=-O0 \
        CPPFLAGS=-Ihidden/include PKG_CONFIG="$PWD/hidden/pkg-config" "$@" >log 2>&1
}

# refuses PART PACKAGE MESSAGE
refuses() {
    echo "--enable-$1 without $2"
    hide "$2"
    ! configure "--enable-$1" || fail "configure went on"
    sed -n '/^configure: error/,$p' log | grep -qF "$3" || fail "the error does not say: $3"
}

# builds PROGRAMS PACKAGES [CONFIGURE-ARGUMENT...]
builds() {
    echo "$1 without $2" | xargs
    local wanted=$1 found
    # shellcheck disable=SC2086
    hide $2
    shift 2
    configure "$@" || fail "configure failed"
    rm -rf installed
    { make -s clean && make -s -j"$jobs" install DESTDIR="$PWD/installed"; } >log 2>&1 ||
        fail "the build failed"
    ! grep -q '[0-9]: warning:' log || fail "the build gave warnings"
    found=$(find installed/usr/local/bin -xtype f -printf '%f\n' | LC_ALL=C sort | xargs)
    [[ $found == "$wanted" ]] || fail "it installed $found"
    installed/usr/local/bin/millipoint-test snap installed/usr/local/share/millipoint/demo.z5 >log
    grep -q 'The Title Page' log || fail "the demo does not start"
    XDG_DATA_HOME=$PWD/data installed/usr/local/bin/millipoint </dev/null >log
    grep -q 'The Title Page' log || fail "the demo does not start in plain mode"
}

passes_plain_tests() {
    echo "the tests of plain mode, in that build"
    make -s -j"$jobs" check VERBOSE=1 check_PROGRAMS=tests/check-plain \
        TESTS='tests/check-plain tests/released/released-player.sh' >log 2>&1 || fail "they failed"
}

rm -rf "$folder"
make -s -C "$root/build" distdir distdir=switches
mkdir -p "$folder/build/sub" && cd "$folder/build/sub"

# Each optional library is absent at least once while the parts around it are built. The first build
# has no Inform either.
jpeg=$(dpkg -S /usr/include/jpeglib.h | cut -d: -f1)
builds 'millipoint millipoint-test' "libncurses-dev libfreetype-dev libharfbuzz-dev libfontconfig-dev
    libpixman-1-dev libpng-dev $jpeg libdrm-dev libsdl2-dev libsdl2-mixer-dev libcsv-dev
    libcjson-dev libexpat1-dev libevdev-dev libxkbcommon-dev check libvterm-dev libvorbis-dev
    libminizip-dev" \
    ac_cv_prog_INFORM=
builds 'millipoint millipoint-fb millipoint-test millipoint-test-pixels' \
    'libncurses-dev libminizip-dev libcjson-dev libdrm-dev libudev-dev libsdl2-dev libsdl2-mixer-dev'
passes_plain_tests
builds 'millipoint millipoint-file millipoint-test' 'libfreetype-dev libharfbuzz-dev libfontconfig-dev'
builds 'millipoint millipoint-test millipoint-test-pixels' \
    'libcjson-dev libexpat1-dev libevdev-dev libxkbcommon-dev'

refuses curses libncurses-dev "'ncursesw' was not found"
refuses archives libminizip-dev "'minizip' was not found"
refuses type libharfbuzz-dev "'harfbuzz' was not found"
refuses drm libdrm-dev "'libdrm' was not found"
refuses udev libudev-dev "'libudev' was not found"
refuses sdl libsdl2-dev "'sdl2' was not found"
refuses sound libsdl2-mixer-dev "'SDL2_mixer' was not found"
refuses xml libexpat1-dev "'expat' was not found"
refuses files libcsv-dev 'libcsv was not found'
refuses files libexpat1-dev "'expat' was not found"
refuses fb libcsv-dev 'libcsv was not found'
refuses fb libevdev-dev "'libevdev' was not found"
refuses fb libfreetype-dev 'real fonts (--enable-type)'
refuses tests check "'check' was not found"
refuses vorbis libvorbis-dev "'vorbisenc' was not found"

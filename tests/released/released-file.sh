#!/bin/sh
# millipoint-file: its flags, its output, and the files that it wrote.
# shellcheck source=tests/released/released-common.sh
. "$(dirname "$0")/released-common.sh"
needs millipoint-file
describes_itself millipoint-file

converts() { runs millipoint-file convert "$@"; }

# describe FLAG FILE...
describe() {
    flag=$1
    shift
    for file; do millipoint-file info "$file" ${flag:+"$flag"} || return; done
}
set -- errands.z5 props.blb saved-1.qzl bars.fnt flag.png window.exe catalogue-1.isis
runs describe '' "$@"
as_released info.txt
runs describe --json "$@"
as_released info.json
exits 2 millipoint-file info missing

converts catalogue-1.isis sheet.csv
as_released sheet.csv sheet.csv
converts catalogue-1.csv sheet.json
as_released sheet.json sheet.json
echo old >sheet.csv
exits 2 millipoint-file convert catalogue-1.isis sheet.csv
converts catalogue-1.isis sheet.csv --force
as_released sheet.csv sheet.csv

for lock in password=sesame machine-id=1234; do
    stored=${lock%=*}-1.isis
    converts catalogue-1.csv locked.isis --force --$lock
    for sheet in "$stored" locked.isis; do
        exits 2 millipoint-file convert "$sheet" opened.csv --force
        converts "$sheet" opened.csv --force --$lock
        as_released sheet.csv opened.csv
    done
    runs millipoint-file info "$stored" --$lock
    as_released "info-${lock%=*}.txt"
done

# A PNG's bytes depend on zlib, so pictures are compared as SymbOS graphics.
converts flag.png flag.sgx --colours 16
as_released flag.sgx flag.sgx
converts flag.png part.sgx --area 8x2+4+1 --colours 4
as_released flag-part.sgx part.sgx
converts flag.png flag.icn
as_released flag.icn flag.icn
for source in props.blb output-0.1.0/flag.sgx; do
    converts $source again.png --force
    converts again.png again.sgx --colours 16 --force
    as_released flag.sgx again.sgx
done

printf contents >plain
converts plain amsdos --header amsdos --name TALE.DAT --user 3 --type basic --protect \
    --load 4000 --start 4010
as_released header-amsdos amsdos
converts plain futureos --type prowort --load 4000:C4 --start 4010:C5 --icon-text Hello
as_released header-futureos futureos
converts plain pictured --type 6 --icon flag.png
as_released header-icon pictured
converts plain blank --header futureos --type binary
as_released header-blank blank
runs describe '' output-0.1.0/header-amsdos output-0.1.0/header-futureos
as_released info-headers.txt
converts output-0.1.0/header-futureos icon.txt --extract-icon
has Hello icon.txt
converts errands.z5 wrapped --header amsdos
converts wrapped bare.z5
same errands.z5 bare.z5

if ! is_built millipoint-test-pixels; then
    echo "skipped the windows: configure left out real fonts"
    finish
fi
converts window.exe usual.png --window 0x100 --font bars.fnt
converts window.exe symbos.png --window 256 --font bars.fnt --theme symbos
same usual.png symbos.png
converts window.exe slabs.png --window 256 --font slabs.ttf
differs usual.png slabs.png
for theme in modern high-contrast; do
    converts window.exe $theme.png --window 256 --font bars.fnt --theme $theme
    differs usual.png $theme.png
done
finish

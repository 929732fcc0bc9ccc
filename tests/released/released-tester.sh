#!/bin/sh
# millipoint-test: its flags, its output, and the tests that users have written.
# shellcheck source=tests/released/released-common.sh
. "$(dirname "$0")/released-common.sh"
describes_itself millipoint-test

runs millipoint-test run cells-1.screens regtest-1.txt
as_released report.tap
for jobs in -j1 '-j 2' '--jobs 3'; do
    # shellcheck disable=SC2086
    runs millipoint-test run $jobs --shard 2/9 --junit report.xml cells-1.screens
    as_released report-shard.tap
    as_released report-shard.xml report.xml
done

# A check that passes whatever it finds would be no use.
exits 1 millipoint-test run failing-1.screens
grep -q "^ok " out && fail "a test passed: $(grep "^ok " out)"
has "not ok 14 "

lines styles colours >input
for format in text styled json isis; do
    runs millipoint-test snap showcase.z5 --commands input --size 30x6 --format $format
    as_released snap.$format
done
runs millipoint-test snap showcase.z5 --commands input --size 30x6 -o named.json
as_released snap.json named.json
runs millipoint-test snap showcase.z5 --commands input --size 30x6 --output named.txt
as_released snap.text named.txt
lines size roll >input
runs millipoint-test snap errands.z5 --commands input
as_released snap-defaults.text
runs millipoint-test snap errands.z5 --commands input --seed 7
has "425 605 558"
runs millipoint-test snap showcase.z5 --resources props.blb
exits 2 millipoint-test snap showcase.z5 --resources missing.blb

lines ring >input
set -- record showcase.z5 --commands input --size 30x6 --seed 7 --budget 900000 --resources props.blb
runs millipoint-test "$@" -o made.screens
as_released recorded.screens made.screens
echo old >made.screens
exits 2 millipoint-test "$@" -o made.screens
runs millipoint-test "$@" --force --output made.screens
as_released recorded.screens made.screens

sed -i s/Attic/Cellar/ made.screens
exits 1 millipoint-test run made.screens
runs millipoint-test run --update made.screens
as_released recorded.screens made.screens
exits 1 millipoint-test run --story errands.z5 made.screens

lines dawdle >input
lines 'screens 1' 'story showcase.z5' '> dawdle' 'has "Done."' >slow.screens
runs millipoint-test run slow.screens
exits 1 millipoint-test run --budget 50000 slow.screens
exits 1 millipoint-test snap showcase.z5 --commands input --budget 50000
exits 2 millipoint-test run missing.screens

if ! is_built millipoint-test-pixels; then
    echo "skipped the tests in pixels: configure left out real fonts"
    finish
fi
describes_itself millipoint-test-pixels millipoint-test
for program in millipoint-test millipoint-test-pixels; do
    runs $program run pixels-1.screens
    as_released report-pixels.tap
done
exits 1 millipoint-test run failing-pixels-1.screens
grep -q "^ok " out && fail "a test passed: $(grep "^ok " out)"
has "not ok 4 "

lines top prose >input
runs millipoint-test snap errands.z5 --commands input --pixels 320x200 --font bars.fnt --format json
as_released snap-pixels.json
runs millipoint-test record errands.z5 --commands input --pixels 320x200 -o drawn.screens
as_released recorded-pixels.screens drawn.screens
runs millipoint-test run drawn.screens
lines draw >input
set -- snap showcase.z6 --commands input --resources props.blb --pixels 640x400
runs millipoint-test "$@" --format json
as_released snap-v6.json

# A PNG's bytes depend on zlib. So this one takes the place of the picture that passed above.
runs millipoint-test "$@" --format png
cp out pixels-1-art.png
runs millipoint-test run pixels-1.screens
finish

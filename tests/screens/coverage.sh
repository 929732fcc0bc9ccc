#!/bin/sh
# From the build folder: has lcov's genhtml render the demo's coverage by two short tests, and reads
# its pages for lines that those tests must have run, and must not.
set -eu
command -v genhtml >/dev/null || exit 77
tester=$PWD/millipoint-test demo=$PWD/tests/stories/debug/demo
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

cat >demo.screens <<END
screens 1
story $demo.z5
test wishing
> wish
> wish
has "It is a start."
test paying
> wish
> pay
has "Nobody here is selling anything."
END
"$tester" run -j2 demo.screens --debug-info "$demo.dbg" --coverage demo.info >summary
genhtml -q -o html demo.info
page=$(find html -name verbs.h.gcov.html)

counted() {
    sed 's/<[^>]*>//g; s/&quot;/"/g' "$page" | grep -F "$2" | grep -Eq "^ *[0-9]+ +$1 :" ||
        { echo "expected a count of $1 for: $2"; exit 1; }
}
counted 3 'You wish you were on page 32.'
counted 1 'Nobody here is selling anything.'
counted 0 'Where you sit is everything.'
counted 0 'if (noun == nothing) noun = Grandpa;'
grep -q 'never reached: SitSub, ' summary
if grep -q 'WishSub\|PaySub' summary; then exit 1; fi

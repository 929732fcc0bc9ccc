#!/bin/sh
# Runs the project's own screen tests, from the build folder. Options such as --update go on to
# millipoint-test. Each file names its story under build/, and this finds it in any other build.
screens=$(dirname "$0")
status=0
for file in "$screens"/*.screens; do
    story=$(sed -n 's|^story \.\./\.\./build/||p' "$file")
    ./millipoint-test run --story "$story" "$@" "$file" || status=1
done
exit $status

#!/usr/bin/env bash
# Checks that a release tarball has every tracked file, and no leavings of a build.
# usage: tarball.sh BUILD-FOLDER
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
cd "$1"
if [[ ! -e $root/.git ]]; then
    echo "tarball: skipped, as there is no git checkout to compare with" >&2
    exit
fi
trap 'rm -rf listed listed.git' EXIT
make -s distdir distdir=listed
generated='^(Makefile\.in|aclocal\.m4|configure|build-aux/.*|m4/.*|docs/demo/compiled\.z5)$'
# A new file that is not yet committed counts as tracked.
git -C "$root" ls-files --cached --others --exclude-standard | grep -vx .gitignore | sort >listed.git
if ! find listed -type f -printf '%P\n' | grep -Ev "$generated" | sort |
    diff --unchanged-line-format= --old-line-format='not in the tarball: %L' \
        --new-line-format='in the tarball, but not in git: %L' listed.git -; then
    echo "tarball: a file goes in when a local.mk has it in _SOURCES or EXTRA_DIST" >&2
    exit 1
fi
echo "tarball: it has all $(wc -l <listed.git) files"

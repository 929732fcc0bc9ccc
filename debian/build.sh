#!/usr/bin/env bash
# For ./dev deb. Makes the packages in build/deb/, from a release tarball of a configured build/.
set -euo pipefail
cd "$(dirname "$0")/../build"
version=$(sed -n 's/^VERSION = //p' Makefile)
make -s dist
rm -rf deb && mkdir deb && cd deb
tar -xf "../millipoint-$version.tar.gz"
cd "millipoint-$version"

# Written here, so that configure.ac alone holds the version.
cat >debian/changelog <<END
millipoint ($version) unstable; urgency=medium

  * Millipoint $version.

 -- $(sed -n 's/^Maintainer: //p' debian/control)  $(date -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
END
# The Inform library's licence, for the demo.
{ echo; awk -v RS= '/^License: Artistic-2.0/' /usr/share/doc/inform6-library/copyright; } >>debian/copyright

dpkg-buildpackage --build=binary --no-sign --no-pre-clean

#!/bin/sh
# A program written against the release's header, and the state that it stored.
# shellcheck source=tests/released/released-common.sh
. "$(dirname "$0")/released-common.sh"

# shellcheck disable=SC2086
exits 0 ${CC:-cc} ${CFLAGS:-} client-0.1.0.c -L"$build/.libs" -lmillipoint -o client
runs env LD_LIBRARY_PATH="$build/.libs" ./client errands.z5 library-state-1
as_released client.txt

# A program that is already linked asks for the library and its functions by these names.
has libmillipoint.so.1 client
has MILLIPOINT_1 client
finish

check_DATA += tests/bench/workloads.z5 tests/stories/session/dice.z5
check_PROGRAMS += tests/check-library
tests_check_library_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_library_CFLAGS = $(BASE_CFLAGS)
tests_check_library_LDADD = $(TEST_LIBS) libmillipoint.la
tests_check_library_SOURCES = tests/frontends/library/library_test.c

dist_check_SCRIPTS += tests/frontends/library/installed.sh

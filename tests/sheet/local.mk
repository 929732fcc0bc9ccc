if HAVE_FILES
check_DATA += tests/stories/sheet/colours.z5
check_PROGRAMS += tests/check-sheet
tests_check_sheet_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_sheet_CFLAGS = $(BASE_CFLAGS)
tests_check_sheet_LDADD = $(with_sheet) $(TEST_LIBS)
EXTRA_tests_check_sheet_DEPENDENCIES = millipoint-test$(EXEEXT)
tests_check_sheet_SOURCES = \
	tests/sheet/codecs.c \
	tests/sheet/csv.c \
	tests/sheet/fixture.c \
	tests/sheet/fixture.h \
	tests/sheet/isis.c \
	tests/sheet/main.c \
	tests/sheet/round_trip.c \
	tests/sheet/snap.c
endif

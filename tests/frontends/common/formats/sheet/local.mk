if HAVE_FILES
check_DATA += tests/stories/sheet/colours.z5
check_PROGRAMS += tests/check-sheet
tests_check_sheet_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_sheet_CFLAGS = $(BASE_CFLAGS)
tests_check_sheet_LDADD = $(with_files) $(TEST_LIBS)
EXTRA_tests_check_sheet_DEPENDENCIES = millipoint-test$(EXEEXT)
tests_check_sheet_SOURCES = \
	tests/frontends/common/formats/sheet/codecs.c \
	tests/frontends/common/formats/sheet/csv.c \
	tests/frontends/common/formats/sheet/fixture.c \
	tests/frontends/common/formats/sheet/fixture.h \
	tests/frontends/common/formats/sheet/isis.c \
	tests/frontends/common/formats/sheet/main.c \
	tests/frontends/common/formats/sheet/round_trip.c \
	tests/frontends/common/formats/sheet/snap.c
endif

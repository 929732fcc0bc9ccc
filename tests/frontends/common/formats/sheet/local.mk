check_DATA += tests/stories/sheet/colours.z5

if HAVE_FILES
check_PROGRAMS += tests/check-sheet
tests_check_sheet_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_sheet_CFLAGS = $(BASE_CFLAGS)
tests_check_sheet_LDADD = $(with_files) $(TEST_LIBS)
EXTRA_tests_check_sheet_DEPENDENCIES = millipoint-test$(EXEEXT)
tests_check_sheet_SOURCES = \
	tests/frontends/common/formats/sheet/codecs_test.c \
	tests/frontends/common/formats/sheet/csv_test.c \
	tests/frontends/common/formats/sheet/sample_sheet.c \
	tests/frontends/common/formats/sheet/sample_sheet.h \
	tests/frontends/common/formats/sheet/isis_test.c \
	tests/frontends/common/formats/sheet/main.c \
	tests/frontends/common/formats/sheet/round_trip_test.c \
	tests/frontends/common/formats/sheet/snap_test.c
endif

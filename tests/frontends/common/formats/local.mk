if HAVE_ARCHIVES
check_PROGRAMS += tests/check-archives
tests_check_archives_CPPFLAGS = $(TEST_CPPFLAGS) $(ARCHIVES_CFLAGS)
tests_check_archives_CFLAGS = $(BASE_CFLAGS)
tests_check_archives_LDADD = $(TEST_LIBS) $(with_formats)
EXTRA_tests_check_archives_DEPENDENCIES = millipoint$(EXEEXT)
tests_check_archives_SOURCES = \
	tests/frontends/common/formats/archives_test.c \
	tests/frontends/curses/plain/plain_program.c \
	tests/support/sample_archives.c \
	tests/support/sample_archives.h
endif

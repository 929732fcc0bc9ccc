check_PROGRAMS += tests/check-plain
tests_check_plain_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_plain_CFLAGS = $(BASE_CFLAGS)
tests_check_plain_LDADD = $(TEST_LIBS)
EXTRA_tests_check_plain_DEPENDENCIES = millipoint$(EXEEXT)
tests_check_plain_SOURCES = \
	tests/frontends/curses/plain/bad_files_test.c \
	tests/frontends/curses/plain/dfrotz_test.c \
	tests/frontends/curses/plain/main.c \
	tests/frontends/curses/plain/options_test.c \
	tests/frontends/curses/plain/ordinary_files_test.c \
	tests/frontends/curses/plain/output_test.c \
	tests/frontends/curses/plain/plain_program.c \
	tests/frontends/curses/plain/plain_program.h \
	tests/frontends/curses/plain/screen_reader_test.c \
	tests/frontends/curses/emulated_terminal.c tests/frontends/curses/pty.c tests/frontends/curses/shell.c
check_DATA += tests/stories/curses/spoken.z5 tests/stories/curses/frotzlike.z5

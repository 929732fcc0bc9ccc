if HAVE_CURSES
check_PROGRAMS += tests/check-settings
tests_check_settings_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_settings_CFLAGS = $(BASE_CFLAGS)
tests_check_settings_LDADD = $(TEST_LIBS) $(with_settings)
EXTRA_tests_check_settings_DEPENDENCIES = millipoint$(EXEEXT)
tests_check_settings_SOURCES = \
	tests/settings/config.h tests/settings/main.c tests/settings/playing.c tests/settings/reading.c \
	tests/curses/display.c tests/curses/pty.c tests/curses/shell.c tests/curses/rig.c

dist_check_SCRIPTS += tests/settings/completion.sh
endif

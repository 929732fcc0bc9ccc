if HAVE_CURSES
check_PROGRAMS += tests/check-settings
tests_check_settings_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_settings_CFLAGS = $(BASE_CFLAGS)
tests_check_settings_LDADD = $(TEST_LIBS) $(with_settings)
EXTRA_tests_check_settings_DEPENDENCIES = millipoint$(EXEEXT)
tests_check_settings_SOURCES = \
	tests/frontends/common/settings/test_config.h tests/frontends/common/settings/main.c tests/frontends/common/settings/settings_playing_test.c tests/frontends/common/settings/reading_test.c \
	tests/frontends/curses/emulated_terminal.c tests/frontends/curses/pty.c tests/frontends/curses/shell.c tests/frontends/curses/curses_rig.c

dist_check_SCRIPTS += tests/frontends/common/settings/completion.sh
endif

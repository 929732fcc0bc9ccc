if HAVE_CURSES
check_PROGRAMS += tests/check-curses
tests_check_curses_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_curses_CFLAGS = $(BASE_CFLAGS)
tests_check_curses_LDADD = $(TEST_LIBS)
EXTRA_tests_check_curses_DEPENDENCIES = millipoint$(EXEEXT)
tests_check_curses_SOURCES = \
	tests/frontends/curses/characters.c \
	tests/frontends/curses/colours.c \
	tests/frontends/curses/comforts.c \
	tests/frontends/curses/display.c \
	tests/frontends/curses/display.h \
	tests/frontends/curses/input.c \
	tests/frontends/curses/layout.c \
	tests/frontends/curses/leaving.c \
	tests/frontends/curses/main.c \
	tests/frontends/curses/place.c \
	tests/frontends/curses/pty.c \
	tests/frontends/curses/pty.h \
	tests/frontends/curses/resizing.c \
	tests/frontends/curses/rig.c \
	tests/frontends/curses/rig.h \
	tests/frontends/curses/shell.c \
	tests/frontends/curses/shell.h

if LATE_ICU
dist_check_SCRIPTS += tests/frontends/curses/late-icu.sh
endif

check_DATA += \
	tests/stories/cases.z5 \
	tests/stories/curses/live.z5 \
	tests/stories/curses/scenes.z5
endif

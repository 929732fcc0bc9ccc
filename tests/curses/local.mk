if HAVE_CURSES
check_PROGRAMS += tests/check-curses
tests_check_curses_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_curses_CFLAGS = $(BASE_CFLAGS)
tests_check_curses_LDADD = $(TEST_LIBS)
EXTRA_tests_check_curses_DEPENDENCIES = millipoint$(EXEEXT)
tests_check_curses_SOURCES = \
	tests/curses/characters.c \
	tests/curses/colours.c \
	tests/curses/comforts.c \
	tests/curses/display.c \
	tests/curses/display.h \
	tests/curses/input.c \
	tests/curses/layout.c \
	tests/curses/leaving.c \
	tests/curses/main.c \
	tests/curses/place.c \
	tests/curses/pty.c \
	tests/curses/pty.h \
	tests/curses/resizing.c \
	tests/curses/rig.c \
	tests/curses/rig.h \
	tests/curses/shell.c \
	tests/curses/shell.h

if LATE_ICU
dist_check_SCRIPTS += tests/curses/late-icu.sh
endif

check_DATA += \
	tests/stories/cases.z5 \
	tests/stories/curses/live.z5 \
	tests/stories/curses/scenes.z5
endif

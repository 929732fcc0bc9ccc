if HAVE_CURSES
check_PROGRAMS += tests/check-curses
tests_check_curses_CPPFLAGS = $(TEST_CPPFLAGS) $(ARCHIVES_CFLAGS)
tests_check_curses_CFLAGS = $(BASE_CFLAGS)
tests_check_curses_LDADD = $(TEST_LIBS) $(ARCHIVES_LIBS)
EXTRA_tests_check_curses_DEPENDENCIES = millipoint$(EXEEXT)
tests_check_curses_SOURCES = \
	tests/frontends/curses/characters_test.c \
	tests/frontends/curses/curses_colours_test.c \
	tests/frontends/curses/comforts_test.c \
	tests/frontends/curses/emulated_terminal.c \
	tests/frontends/curses/emulated_terminal.h \
	tests/frontends/curses/curses_input_test.c \
	tests/frontends/curses/curses_layout_test.c \
	tests/frontends/curses/from_frotz_test.c \
	tests/frontends/curses/leaving_test.c \
	tests/frontends/curses/main.c \
	tests/frontends/curses/curses_place_test.c \
	tests/frontends/curses/picker_test.c \
	tests/frontends/curses/pty.c \
	tests/frontends/curses/pty.h \
	tests/frontends/curses/save_picker_test.c \
	tests/frontends/curses/resizing_test.c \
	tests/frontends/curses/curses_rig.c \
	tests/frontends/curses/curses_rig.h \
	tests/frontends/curses/curses_map_test.c \
	tests/frontends/curses/slash_commands_test.c \
	tests/frontends/curses/shell.c \
	tests/frontends/curses/shell.h

if HAVE_ARCHIVES
tests_check_curses_SOURCES += tests/support/sample_archives.c
endif

check_DATA += \
	tests/stories/cases.z5 \
	tests/stories/curses/gallery.z6 \
	tests/stories/curses/live.z5 \
	tests/stories/curses/saves.z5 \
	tests/stories/curses/same-colour.z5 \
	tests/stories/curses/scenes.z5
endif

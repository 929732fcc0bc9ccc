session_stories = tests/stories/session/errands.z5 tests/stories/session/nested.z5 \
	tests/stories/session/status.z3 tests/stories/session/ticker.z5
check_DATA += $(session_stories) tests/stories/session/panes.z6 tests/stories/session/bistro.z6

check_PROGRAMS += tests/check-session
tests_check_session_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_session_CFLAGS = $(BASE_CFLAGS)
tests_check_session_LDADD = $(TEST_LIBS) $(with_session)
tests_check_session_SOURCES = \
	tests/frontends/common/session/menus.c tests/frontends/common/session/version6.c \
	tests/frontends/common/session/commands.c tests/frontends/common/session/editing.c tests/frontends/common/session/encodings.c \
	tests/frontends/common/session/game.c tests/frontends/common/session/game.h tests/frontends/common/session/input.c tests/frontends/common/session/main.c \
	tests/frontends/common/session/paging.c tests/frontends/common/session/place.c tests/frontends/common/session/saves.c \
	tests/frontends/common/session/snapshots.c tests/frontends/common/session/streams.c tests/frontends/common/session/tables.c

if HAVE_CURSES
check_PROGRAMS += tests/check-plain
tests_check_plain_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_plain_CFLAGS = $(BASE_CFLAGS)
tests_check_plain_LDADD = $(TEST_LIBS)
tests_check_plain_SOURCES = \
	tests/frontends/curses/plain/bad_files.c \
	tests/frontends/curses/plain/main.c \
	tests/frontends/curses/plain/options.c \
	tests/frontends/curses/plain/ordinary_files.c \
	tests/frontends/curses/plain/output.c \
	tests/frontends/curses/plain/program.c \
	tests/frontends/curses/plain/program.h \
	tests/frontends/curses/plain/screen_reader.c \
	tests/frontends/curses/display.c tests/frontends/curses/pty.c tests/frontends/curses/shell.c
check_DATA += tests/stories/session/menus.z5
endif

session_stories = tests/stories/session/errands.z5 tests/stories/session/nested.z5 \
	tests/stories/session/status.z3 tests/stories/session/ticker.z5
check_DATA += $(session_stories) tests/stories/session/panes.z6 tests/stories/session/bistro.z6

check_PROGRAMS += tests/check-session
tests_check_session_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_session_CFLAGS = $(BASE_CFLAGS)
tests_check_session_LDADD = $(TEST_LIBS) $(with_session)
tests_check_session_SOURCES = \
	tests/session/menus.c tests/session/version6.c \
	tests/session/commands.c tests/session/editing.c tests/session/encodings.c \
	tests/session/game.c tests/session/game.h tests/session/input.c tests/session/main.c \
	tests/session/paging.c tests/session/place.c tests/session/saves.c \
	tests/session/snapshots.c tests/session/streams.c tests/session/tables.c

if HAVE_CURSES
check_PROGRAMS += tests/check-plain
tests_check_plain_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_plain_CFLAGS = $(BASE_CFLAGS)
tests_check_plain_LDADD = $(TEST_LIBS)
tests_check_plain_SOURCES = \
	tests/session/plain/bad_files.c \
	tests/session/plain/main.c \
	tests/session/plain/options.c \
	tests/session/plain/ordinary_files.c \
	tests/session/plain/output.c \
	tests/session/plain/program.c \
	tests/session/plain/program.h \
	tests/session/plain/screen_reader.c \
	tests/curses/display.c tests/curses/pty.c tests/curses/shell.c
check_DATA += tests/stories/session/menus.z5
endif

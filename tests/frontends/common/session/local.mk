session_stories = tests/stories/session/errands.z5 tests/stories/session/nested.z5 \
	tests/stories/session/status.z3 tests/stories/session/ticker.z5 tests/stories/session/oldtimer.z3
check_DATA += tests/stories/session/keypad.z5 tests/stories/session/compass.z5 \
	tests/stories/session/many-spaces.z5 tests/stories/session/many-spaces.z6
check_DATA += $(session_stories) tests/stories/session/panes.z6 tests/stories/session/bistro.z6 \
	tests/stories/session/menus.z5
check_DATA += tests/stories/session/demanding.z5 tests/stories/session/panelled.z5 \
	tests/stories/session/sidebar.z6
check_DATA += tests/stories/session/box-over-reply.z5 tests/stories/session/redraws.z5
check_DATA += tests/stories/session/estate.z3 tests/stories/session/estate.z5 \
	tests/stories/session/estate.z6

check_PROGRAMS += tests/check-session
tests_check_session_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_session_CFLAGS = $(BASE_CFLAGS)
tests_check_session_LDADD = $(TEST_LIBS) $(with_session)
tests_check_session_SOURCES = \
	tests/frontends/common/session/no_trace_test.c \
	tests/frontends/common/session/world_play_test.c \
	tests/frontends/common/session/shortcuts_test.c \
	tests/frontends/common/session/typed_commands_test.c \
	tests/frontends/common/session/story_size_test.c \
	tests/frontends/common/session/menus_test.c tests/frontends/common/session/session_version6_test.c \
	tests/frontends/common/session/commands_test.c tests/frontends/common/session/editing_test.c tests/frontends/common/session/encodings_test.c \
	tests/frontends/common/session/game.c tests/frontends/common/session/game.h tests/frontends/common/session/session_input_test.c tests/frontends/common/session/main.c \
	tests/frontends/common/session/session_paging_test.c tests/frontends/common/session/session_place_test.c tests/frontends/common/session/session_saves_test.c \
	tests/frontends/common/session/snapshots_test.c tests/frontends/common/session/session_streams_test.c tests/frontends/common/session/tables_test.c

check_DATA += $(addprefix tests/stories/world/,mansion.z5 english.z5 german.z5 french.z5 spanish.z5 \
	swedish.z5 russian-rooms.z5)

check_PROGRAMS += tests/check-world
tests_check_world_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_world_CFLAGS = $(BASE_CFLAGS)
tests_check_world_LDADD = $(TEST_LIBS) $(with_session)
tests_check_world_SOURCES = \
	tests/frontends/common/world/main.c \
	tests/frontends/common/world/offers_test.c \
	tests/frontends/common/world/rooms_test.c \
	tests/frontends/common/world/world_rig.c \
	tests/frontends/common/world/world_rig.h

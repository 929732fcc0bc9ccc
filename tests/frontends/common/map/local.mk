check_PROGRAMS += tests/check-map
tests_check_map_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_map_CFLAGS = $(BASE_CFLAGS)
tests_check_map_LDADD = $(TEST_LIBS) $(with_world)
tests_check_map_SOURCES = \
	tests/frontends/common/map/main.c \
	tests/frontends/common/map/map_cells_test.c \
	tests/frontends/common/map/map_layout_test.c \
	tests/frontends/common/map/map_rig.c \
	tests/frontends/common/map/map_rig.h \
	tests/frontends/common/map/map_scene_test.c \
	tests/frontends/common/map/map_text_test.c \
	tests/screen/dot_display.c \
	tests/screen/screen_rig.c

check_PROGRAMS += tests/check-screen
tests_check_screen_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_screen_CFLAGS = $(BASE_CFLAGS)
tests_check_screen_LDADD = $(TEST_LIBS) libscreen.a libcells.a $(ICU_LIBS)
tests_check_screen_SOURCES = \
	tests/screen/capture_test.c \
	tests/screen/screen_colours_test.c \
	tests/screen/dot_display.c \
	tests/screen/dot_display.h \
	tests/screen/lines_test.c \
	tests/screen/lower_test.c \
	tests/screen/main.c \
	tests/screen/random_screen_calls.c \
	tests/screen/random_screen_calls.h \
	tests/screen/screen_paging_test.c \
	tests/screen/properties_test.c \
	tests/screen/redraw_test.c \
	tests/screen/resize_test.c \
	tests/screen/screen_rig.c \
	tests/screen/screen_rig.h \
	tests/screen/status_test.c \
	tests/screen/typesetting_test.c \
	tests/screen/typing_test.c \
	tests/screen/upper_test.c \
	tests/screen/v6_pictures_test.c \
	tests/screen/screen_version6_test.c

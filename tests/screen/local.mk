check_PROGRAMS += tests/check-screen
tests_check_screen_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_screen_CFLAGS = $(BASE_CFLAGS)
tests_check_screen_LDADD = $(TEST_LIBS) libscreen.a libcells.a $(ICU_LIBS)
tests_check_screen_SOURCES = \
	tests/screen/capture.c \
	tests/screen/colours.c \
	tests/screen/display.c \
	tests/screen/display.h \
	tests/screen/lines.c \
	tests/screen/lower.c \
	tests/screen/main.c \
	tests/screen/monkey.c \
	tests/screen/monkey.h \
	tests/screen/paging.c \
	tests/screen/properties.c \
	tests/screen/redraw.c \
	tests/screen/resize.c \
	tests/screen/rig.c \
	tests/screen/rig.h \
	tests/screen/status.c \
	tests/screen/typesetting.c \
	tests/screen/typing.c \
	tests/screen/upper.c \
	tests/screen/v6_pictures.c \
	tests/screen/version6.c

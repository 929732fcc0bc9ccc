if HAVE_TYPE
check_DATA += tests/stories/fb/fussy.z5 tests/stories/fb/lofty.z5 tests/stories/fb/slides.z6
check_PROGRAMS += tests/check-fb
tests_check_fb_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_fb_CFLAGS = $(BASE_CFLAGS)
tests_check_fb_LDADD = $(TEST_LIBS) $(with_canvas)
tests_check_fb_SOURCES = \
	tests/fb/canvas.c tests/fb/layout.c tests/fb/main.c tests/fb/player.c \
	tests/fb/album.c tests/fb/album.h tests/fb/grey_jpeg.c tests/fb/grey_jpeg.h tests/fb/pictures.c \
	tests/screen/display.c tests/screen/monkey.c tests/screen/rig.c

EXTRA_PROGRAMS += tests/fb-reference
check_DATA += tests/fb-reference
tests_fb_reference_CPPFLAGS = $(TEST_CPPFLAGS)
tests_fb_reference_CFLAGS = $(BASE_CFLAGS)
tests_fb_reference_LDADD = $(with_canvas)
tests_fb_reference_SOURCES = tests/fb/reference.c
endif

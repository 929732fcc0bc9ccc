if HAVE_TYPE
check_DATA += tests/stories/fb/fussy.z5 tests/stories/fb/lofty.z5 tests/stories/fb/in_cells.z6 tests/stories/fb/slides.z6
check_PROGRAMS += tests/check-fb
tests_check_fb_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_fb_CFLAGS = $(BASE_CFLAGS)
tests_check_fb_LDADD = $(TEST_LIBS) libdevice.a $(with_player)
tests_check_fb_SOURCES = \
	tests/frontends/fb/render/canvas_test.c tests/frontends/fb/render/render_layout_test.c tests/frontends/fb/render/main.c tests/frontends/fb/render/player_test.c \
	tests/frontends/fb/render/picture_blorb.c tests/frontends/fb/render/picture_blorb.h tests/frontends/fb/render/grey_jpeg.c tests/frontends/fb/render/grey_jpeg.h tests/frontends/fb/render/render_pictures_test.c \
	tests/screen/dot_display.c tests/screen/random_screen_calls.c tests/screen/screen_rig.c

EXTRA_PROGRAMS += tests/fb-reference
check_DATA += tests/fb-reference
tests_fb_reference_CPPFLAGS = $(TEST_CPPFLAGS)
tests_fb_reference_CFLAGS = $(BASE_CFLAGS)
tests_fb_reference_LDADD = libdevice.a $(with_player)
tests_fb_reference_SOURCES = tests/frontends/fb/render/reference_picture.c
endif

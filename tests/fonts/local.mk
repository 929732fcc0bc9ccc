if HAVE_TYPE
check_PROGRAMS += tests/check-fonts
tests_check_fonts_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_fonts_CFLAGS = $(BASE_CFLAGS)
tests_check_fonts_LDADD = $(TEST_LIBS) $(with_render)
tests_check_fonts_SOURCES = \
	tests/fonts/bitmap_test.c tests/fonts/font3_test.c tests/fonts/main.c tests/fonts/outline_test.c tests/fonts/symbos_font_test.c
endif

if HAVE_TYPE
check_PROGRAMS += tests/check-fonts
tests_check_fonts_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_fonts_CFLAGS = $(BASE_CFLAGS)
tests_check_fonts_LDADD = $(TEST_LIBS) $(with_render)
tests_check_fonts_SOURCES = \
	tests/fonts/bitmap.c tests/fonts/font3.c tests/fonts/main.c tests/fonts/outline.c tests/fonts/symbos_font.c
endif

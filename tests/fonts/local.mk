if HAVE_TYPE
check_PROGRAMS += tests/check-fonts
tests_check_fonts_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_fonts_CFLAGS = $(BASE_CFLAGS)
tests_check_fonts_LDADD = $(TEST_LIBS) libtype.la libcells.la libzmachine.la
tests_check_fonts_SOURCES = tests/fonts/font3.c tests/fonts/main.c tests/fonts/outline.c
endif

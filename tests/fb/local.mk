if HAVE_TYPE
EXTRA_PROGRAMS += tests/fb-reference
check_DATA += tests/fb-reference
tests_fb_reference_CPPFLAGS = $(TEST_CPPFLAGS)
tests_fb_reference_CFLAGS = $(BASE_CFLAGS)
tests_fb_reference_LDADD = libcanvas.la libdisplay.la libsession.la
tests_fb_reference_SOURCES = tests/fb/reference.c
endif

if HAVE_FB
check_PROGRAMS += tests/check-panel
tests_check_panel_CPPFLAGS = $(TEST_CPPFLAGS) $(DEVICE_CFLAGS)
tests_check_panel_CFLAGS = $(BASE_CFLAGS)
tests_check_panel_LDADD = $(TEST_LIBS) $(with_device)
tests_check_panel_SOURCES = \
	tests/frontends/fb/device/errors_test.c \
	tests/frontends/fb/device/main.c \
	tests/frontends/fb/device/presenting_test.c

include tests/frontends/fb/device/display/local.mk
include tests/frontends/fb/device/input/local.mk
endif

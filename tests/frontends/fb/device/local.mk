if HAVE_FB
check_PROGRAMS += tests/check-panel
tests_check_panel_CPPFLAGS = $(TEST_CPPFLAGS) $(DEVICE_CFLAGS)
tests_check_panel_CFLAGS = $(BASE_CFLAGS)
tests_check_panel_LDADD = $(TEST_LIBS) $(with_device)
tests_check_panel_SOURCES = \
	tests/frontends/fb/device/errors_test.c \
	tests/frontends/fb/device/keys_test.c \
	tests/frontends/fb/device/main.c \
	tests/frontends/fb/device/pointers_test.c \
	tests/frontends/fb/device/presenting_test.c \
	tests/frontends/fb/device/event_text.c \
	tests/frontends/fb/device/event_text.h \
	tests/frontends/fb/device/window_input_test.c

# For ./dev check-device.
EXTRA_PROGRAMS += tests/device/finger
tests_device_finger_CPPFLAGS = $(AM_CPPFLAGS) $(FB_CFLAGS)
tests_device_finger_LDADD = $(FB_LIBS)
EXTRA_PROGRAMS += tests/device/guide
tests_device_guide_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
tests_device_guide_LDADD = $(with_kiosk)
tests_device_guide_SOURCES = tests/device/guide.c
check_DATA += tests/device/finger tests/device/guide tests/device/taps.z5
endif

if HAVE_TYPE
if HAVE_FB
check_PROGRAMS += tests/check-panel
tests_check_panel_CPPFLAGS = $(TEST_CPPFLAGS) $(PANEL_CFLAGS)
tests_check_panel_CFLAGS = $(BASE_CFLAGS)
tests_check_panel_LDADD = $(TEST_LIBS) $(with_panel)
tests_check_panel_SOURCES = \
	tests/panel/errors.c \
	tests/panel/keys.c \
	tests/panel/main.c \
	tests/panel/pointers.c \
	tests/panel/presenting.c \
	tests/panel/spell.c \
	tests/panel/spell.h \
	tests/panel/window_input.c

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
endif

check_PROGRAMS += tests/check-evdev
tests_check_evdev_CPPFLAGS = $(TEST_CPPFLAGS) $(DEVICE_CFLAGS)
tests_check_evdev_CFLAGS = $(BASE_CFLAGS)
tests_check_evdev_LDADD = $(TEST_LIBS) $(with_device)
tests_check_evdev_SOURCES = \
	tests/frontends/fb/device/input/event_text.c \
	tests/frontends/fb/device/input/event_text.h \
	tests/frontends/fb/device/input/fed_pointer.c \
	tests/frontends/fb/device/input/fed_pointer.h \
	tests/frontends/fb/device/input/fingers_test.c \
	tests/frontends/fb/device/input/input_devices_test.c \
	tests/frontends/fb/device/input/keys_test.c \
	tests/frontends/fb/device/input/main.c \
	tests/frontends/fb/device/input/pointers_test.c \
	tests/frontends/fb/device/input/window_input_test.c

# For ./dev check-device.
EXTRA_PROGRAMS += tests/device/finger
tests_device_finger_CPPFLAGS = $(AM_CPPFLAGS) $(FB_CFLAGS)
tests_device_finger_LDADD = $(FB_LIBS)
EXTRA_PROGRAMS += tests/device/guide
tests_device_guide_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
tests_device_guide_LDADD = $(with_kiosk)
tests_device_guide_SOURCES = tests/device/guide.c
EXTRA_tests_device_guide_DEPENDENCIES = tests/device/typing.z5
check_DATA += tests/device/finger tests/device/guide tests/device/taps.z5 tests/device/typing.z5

if HAVE_DRM
check_PROGRAMS += tests/check-displays
tests_check_displays_CPPFLAGS = $(TEST_CPPFLAGS) $(DEVICE_CFLAGS)
tests_check_displays_CFLAGS = $(BASE_CFLAGS)
tests_check_displays_LDADD = $(TEST_LIBS) $(with_device)
tests_check_displays_SOURCES = \
	tests/frontends/fb/device/display/display_changes_test.c \
	tests/frontends/fb/device/display/display_choice_test.c \
	tests/frontends/fb/device/display/flipping_test.c \
	tests/frontends/fb/device/display/main.c \
	tests/frontends/fb/device/display/pretend_drm.c \
	tests/frontends/fb/device/display/pretend_drm.h \
	tests/frontends/fb/device/display/display_rig.c \
	tests/frontends/fb/device/display/display_rig.h
endif

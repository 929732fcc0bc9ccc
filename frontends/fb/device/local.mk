if HAVE_TYPE
# A display in memory needs no device's library, so tests and benchmarks can always have one.
noinst_LIBRARIES += libdevice.a
DEVICE_CFLAGS = $(TYPE_CFLAGS) $(FB_CFLAGS) $(DRM_CFLAGS) $(SDL_CFLAGS)
libdevice_a_CPPFLAGS = $(AM_CPPFLAGS) $(DEVICE_CFLAGS)
libdevice_a_SOURCES = \
	frontends/fb/device/display/display.h \
	frontends/fb/device/display/memory_display.c \
	frontends/fb/device/display/present.c

if HAVE_FB
libdevice_a_SOURCES += \
	frontends/fb/device/console.c \
	frontends/fb/device/console.h \
	frontends/fb/device/device_node.c \
	frontends/fb/device/device_node.h \
	frontends/fb/device/console_restorer.c \
	frontends/fb/device/console_restorer.h \
	frontends/fb/device/panel.c \
	frontends/fb/device/panel.h \
	frontends/fb/device/console_devices.c \
	frontends/fb/device/console_devices.h \
	frontends/fb/device/watchdog.c \
	frontends/fb/device/watchdog.h \
	frontends/fb/device/display/sdl_window.h \
	frontends/fb/device/display/fbdev_display.c \
	frontends/fb/device/display/active_display.c \
	frontends/fb/device/display/active_display.h \
	frontends/fb/device/display/display_notices.c \
	frontends/fb/device/display/display_notices.h \
	frontends/fb/device/display/display_search.c \
	frontends/fb/device/display/display_search.h \
	frontends/fb/device/display/hardware_displays.c \
	frontends/fb/device/display/hardware_displays.h

include frontends/fb/device/input/local.mk

if HAVE_DRM
libdevice_a_SOURCES += \
	frontends/fb/device/display/drm_display.c \
	frontends/fb/device/display/drm_screen.c \
	frontends/fb/device/display/drm_screen.h
endif

if HAVE_SDL
libdevice_a_SOURCES += \
	frontends/fb/device/display/sdl_window.c \
	frontends/fb/device/display/sdl_library.c \
	frontends/fb/device/display/sdl_library.h \
	frontends/fb/device/input/sdl_events.c \
	frontends/fb/device/input/sdl_events.h
endif
endif
endif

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
	frontends/fb/device/display/hardware_displays.h \
	frontends/fb/device/input/key_chord.c \
	frontends/fb/device/input/key_chord.h \
	frontends/fb/device/input/cursor.c \
	frontends/fb/device/input/cursor.h \
	frontends/fb/device/input/input_devices.c \
	frontends/fb/device/input/input_devices.h \
	frontends/fb/device/input/evdev.c \
	frontends/fb/device/input/evdev.h \
	frontends/fb/device/input/xkb_keyboard.c \
	frontends/fb/device/input/xkb_keyboard.h \
	frontends/fb/device/input/keymap.c \
	frontends/fb/device/input/keymap.h \
	frontends/fb/device/input/pointer_device.c \
	frontends/fb/device/input/pointer_device.h \
	frontends/fb/device/input/event_queue.c \
	frontends/fb/device/input/event_queue.h

if HAVE_DRM
libdevice_a_SOURCES += frontends/fb/device/display/drm_display.c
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

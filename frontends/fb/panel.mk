if HAVE_TYPE
# Enough to draw into memory, with no device.
noinst_LIBRARIES += libdisplay.a
libdisplay_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libdisplay_a_SOURCES = \
	frontends/fb/display/display.h \
	frontends/fb/display/memory_display.c \
	frontends/fb/display/present.c

if HAVE_FB
# Everything behind panel.h. It needs libdisplay.a and libsession.a beside it.
noinst_LIBRARIES += libpanel.a
PANEL_CFLAGS = $(TYPE_CFLAGS) $(FB_CFLAGS) $(DRM_CFLAGS) $(SDL_CFLAGS)
libpanel_a_CPPFLAGS = $(AM_CPPFLAGS) $(PANEL_CFLAGS)
libpanel_a_SOURCES = \
	frontends/fb/console.c frontends/fb/console.h \
	frontends/fb/device_node.c frontends/fb/device_node.h \
	frontends/fb/event.h \
	frontends/fb/guard.c frontends/fb/guard.h \
	frontends/fb/panel.c frontends/fb/panel.h \
	frontends/fb/seat.c frontends/fb/seat.h \
	frontends/fb/display/desktop_window.h \
	frontends/fb/display/fbdev.c \
	frontends/fb/display/hardware.h \
	frontends/fb/input/chord.c frontends/fb/input/chord.h \
	frontends/fb/input/cursor.c frontends/fb/input/cursor.h \
	frontends/fb/input/devices.c frontends/fb/input/devices.h \
	frontends/fb/input/evdev.c frontends/fb/input/evdev.h \
	frontends/fb/input/keyboard.c frontends/fb/input/keyboard.h \
	frontends/fb/input/keymap.c frontends/fb/input/keymap.h \
	frontends/fb/input/pointer.c frontends/fb/input/pointer.h \
	frontends/fb/input/queue.c frontends/fb/input/queue.h

if HAVE_DRM
libpanel_a_SOURCES += frontends/fb/display/drm.c
endif

if HAVE_SDL
libpanel_a_SOURCES += \
	frontends/fb/display/desktop_window.c \
	frontends/fb/display/sdl_library.c frontends/fb/display/sdl_library.h \
	frontends/fb/input/sdl_events.c frontends/fb/input/sdl_events.h
endif
endif
endif

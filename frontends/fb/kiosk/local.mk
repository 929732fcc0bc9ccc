if HAVE_FB
noinst_LIBRARIES += libkiosk.a
libkiosk_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libkiosk_a_SOURCES = \
	frontends/fb/kiosk/onscreen_keyboard.c \
	frontends/fb/kiosk/onscreen_keyboard.h \
	frontends/fb/kiosk/kiosk.c \
	frontends/fb/kiosk/kiosk.h \
	frontends/fb/kiosk/touch_controls.c \
	frontends/fb/kiosk/touch_controls.h \
	frontends/fb/kiosk/shelf_screens.c \
	frontends/fb/kiosk/shelf_screens.h \
	frontends/fb/kiosk/pin.c \
	frontends/fb/kiosk/pin.h \
	frontends/fb/kiosk/play_screen.c \
	frontends/fb/kiosk/play_screen.h \
	frontends/fb/kiosk/kiosk_internal.h \
	frontends/fb/kiosk/visit.c
endif

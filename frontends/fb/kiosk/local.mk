if HAVE_FB
noinst_LIBRARIES += libkiosk.a
libkiosk_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libkiosk_a_SOURCES = \
	frontends/fb/kiosk/keyboard.c \
	frontends/fb/kiosk/keyboard.h \
	frontends/fb/kiosk/kiosk.c \
	frontends/fb/kiosk/kiosk.h \
	frontends/fb/kiosk/pad.c \
	frontends/fb/kiosk/pad.h \
	frontends/fb/kiosk/pages.c \
	frontends/fb/kiosk/pages.h \
	frontends/fb/kiosk/pin.c \
	frontends/fb/kiosk/pin.h \
	frontends/fb/kiosk/play.c \
	frontends/fb/kiosk/play.h \
	frontends/fb/kiosk/state.h \
	frontends/fb/kiosk/visit.c
endif

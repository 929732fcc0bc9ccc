if HAVE_TYPE
if HAVE_FILES
with_kiosk = libkiosk.a libdesktop.a $(with_keeper)
noinst_LIBRARIES += libkiosk.a
libkiosk_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libkiosk_a_SOURCES = \
	frontends/fb/kiosk/dialog_forms.c frontends/fb/kiosk/dialog_forms.h \
	frontends/fb/kiosk/dialogs.c frontends/fb/kiosk/dialogs.h \
	frontends/fb/kiosk/form.c frontends/fb/kiosk/form.h \
	frontends/fb/kiosk/keyboard.c frontends/fb/kiosk/keyboard.h \
	frontends/fb/kiosk/kiosk.c frontends/fb/kiosk/kiosk.h \
	frontends/fb/kiosk/order.h \
	frontends/fb/kiosk/pad.c frontends/fb/kiosk/pad.h \
	frontends/fb/kiosk/pages.c frontends/fb/kiosk/pages.h \
	frontends/fb/kiosk/pin.c frontends/fb/kiosk/pin.h \
	frontends/fb/kiosk/play.c frontends/fb/kiosk/play.h \
	frontends/fb/kiosk/rect.c frontends/fb/kiosk/rect.h \
	frontends/fb/kiosk/saves.c frontends/fb/kiosk/saves.h \
	frontends/fb/kiosk/solo.c frontends/fb/kiosk/solo.h \
	frontends/fb/kiosk/stage.c frontends/fb/kiosk/stage.h \
	frontends/fb/kiosk/state.h \
	frontends/fb/kiosk/visit.c
endif
endif

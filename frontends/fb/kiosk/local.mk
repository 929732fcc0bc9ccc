if HAVE_FB
noinst_LIBRARIES += libkiosk.a
libkiosk_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libkiosk_a_SOURCES = \
	frontends/fb/kiosk/onscreen_keyboard.c \
	frontends/fb/kiosk/onscreen_keyboard.h \
	frontends/fb/kiosk/attract_screen.c \
	frontends/fb/kiosk/attract_screen.h \
	frontends/fb/kiosk/first_steps.c \
	frontends/fb/kiosk/first_steps.h \
	frontends/fb/kiosk/keeper_look.c \
	frontends/fb/kiosk/keeper_look.h \
	frontends/fb/kiosk/language_form.c \
	frontends/fb/kiosk/language_form.h \
	frontends/fb/kiosk/offer_row.c \
	frontends/fb/kiosk/offer_row.h \
	frontends/fb/kiosk/shelf_check.c \
	frontends/fb/kiosk/shelf_check.h \
	frontends/fb/kiosk/kiosk.c \
	frontends/fb/kiosk/kiosk.h \
	frontends/fb/kiosk/tablet_app.c \
	frontends/fb/kiosk/tablet_app.h \
	frontends/fb/kiosk/touch_play.c \
	frontends/fb/kiosk/touch_play.h \
	frontends/fb/kiosk/touch_controls.c \
	frontends/fb/kiosk/touch_controls.h \
	frontends/fb/kiosk/shelf_screens.c \
	frontends/fb/kiosk/shelf_screens.h \
	frontends/fb/kiosk/keeper/calibration.c \
	frontends/fb/kiosk/keeper/calibration.h \
	frontends/fb/kiosk/keeper/keeper.c \
	frontends/fb/kiosk/keeper/keeper.h \
	frontends/fb/kiosk/keeper/keeper_forms.c \
	frontends/fb/kiosk/keeper/keeper_forms.h \
	frontends/fb/kiosk/keeper/pin.c \
	frontends/fb/kiosk/keeper/pin.h \
	frontends/fb/kiosk/kiosk_devices.c \
	frontends/fb/kiosk/kiosk_devices.h \
	frontends/fb/kiosk/screen_sleep.c \
	frontends/fb/kiosk/screen_sleep.h \
	frontends/fb/kiosk/play_screen.c \
	frontends/fb/kiosk/play_screen.h \
	frontends/fb/kiosk/kiosk_internal.h \
	frontends/fb/kiosk/visit.c
endif

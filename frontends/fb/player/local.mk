if HAVE_TYPE
noinst_LIBRARIES += libplayer.a
libplayer_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libplayer_a_SOURCES = \
	frontends/fb/player/app.h \
	frontends/fb/player/dialog_forms.c \
	frontends/fb/player/dialog_forms.h \
	frontends/fb/player/dialogs.c \
	frontends/fb/player/dialogs.h \
	frontends/fb/player/form.c \
	frontends/fb/player/form.h \
	frontends/fb/player/order.h \
	frontends/fb/player/player.c \
	frontends/fb/player/player.h \
	frontends/fb/player/rect.c \
	frontends/fb/player/rect.h \
	frontends/fb/player/saves.c \
	frontends/fb/player/saves.h \
	frontends/fb/player/solo.c \
	frontends/fb/player/solo.h \
	frontends/fb/player/stage.c \
	frontends/fb/player/stage.h
endif

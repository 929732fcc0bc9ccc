if HAVE_TYPE
noinst_LIBRARIES += libplayer.a
libplayer_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libplayer_a_SOURCES = \
	frontends/fb/player/app.h \
	frontends/fb/player/dialog_forms.c \
	frontends/fb/player/dialog_forms.h \
	frontends/fb/player/desk_colours.c \
	frontends/fb/player/desk_colours.h \
	frontends/fb/player/speech.c \
	frontends/fb/player/speech.h \
	frontends/fb/player/dialogs.c \
	frontends/fb/player/dialogs.h \
	frontends/fb/player/form.c \
	frontends/fb/player/form.h \
	frontends/fb/player/map_painter.c \
	frontends/fb/player/map_painter.h \
	frontends/fb/player/map_pane.c \
	frontends/fb/player/map_pane.h \
	frontends/fb/player/ui_action.h \
	frontends/fb/player/player.c \
	frontends/fb/player/player.h \
	frontends/fb/player/save_dialog.c \
	frontends/fb/player/save_dialog.h \
	frontends/fb/player/story_app.c \
	frontends/fb/player/story_app.h \
	frontends/fb/player/compositor.c \
	frontends/fb/player/compositor.h
endif

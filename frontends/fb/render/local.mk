if HAVE_TYPE
noinst_LIBRARIES += librender.a
librender_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
librender_a_SOURCES = \
	frontends/fb/render/canvas.c \
	frontends/fb/render/canvas.h \
	frontends/fb/render/canvas_paint.c \
	frontends/fb/render/canvas_state.h \
	frontends/fb/render/cover.c \
	frontends/fb/render/cover.h \
	frontends/fb/render/gallery.c \
	frontends/fb/render/gallery.h \
	frontends/fb/render/layout.c \
	frontends/fb/render/layout.h \
	frontends/fb/render/named_fonts.c \
	frontends/fb/render/named_fonts.h \
	frontends/fb/render/picture.c \
	frontends/fb/render/picture.h \
	frontends/fb/render/sprite.c \
	frontends/fb/render/sprite.h \
	frontends/fb/render/word.c \
	frontends/fb/render/word.h
endif

if HAVE_TYPE
noinst_LIBRARIES += librender.a
librender_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
librender_a_SOURCES = \
	frontends/fb/render/canvas.c \
	frontends/fb/render/canvas.h \
	frontends/fb/render/canvas_paint.c \
	frontends/fb/render/canvas_internal.h \
	frontends/fb/render/canvas_cover.c \
	frontends/fb/render/canvas_cover.h \
	frontends/fb/render/canvas_sizing.c \
	frontends/fb/render/canvas_sizing.h \
	frontends/fb/render/picture_cache.c \
	frontends/fb/render/picture_cache.h \
	frontends/fb/render/canvas_word_marks.c \
	frontends/fb/render/layout.c \
	frontends/fb/render/layout.h \
	frontends/fb/render/named_fonts.c \
	frontends/fb/render/named_fonts.h \
	frontends/fb/render/panel_size.h \
	frontends/fb/render/picture.c \
	frontends/fb/render/picture.h \
	frontends/fb/render/sprite.c \
	frontends/fb/render/sprite.h \
	frontends/fb/render/word_picker.c \
	frontends/fb/render/word_picker.h
endif

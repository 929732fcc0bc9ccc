include frontends/fb/panel.mk

if HAVE_TYPE
# Everything that needs no device. It has its own picture readers, as libformats may be left out.
noinst_LIBRARIES += libcanvas.a
libcanvas_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libcanvas_a_SOURCES = \
	frontends/fb/canvas.c frontends/fb/canvas.h frontends/fb/layout.c frontends/fb/layout.h \
	frontends/fb/canvas_paint.c frontends/fb/canvas_state.h frontends/fb/cover.c \
	frontends/fb/cover.h frontends/fb/gallery.c frontends/fb/gallery.h \
	frontends/files/image.c frontends/files/jpeg_file.c frontends/files/png_file.c \
	frontends/fb/picture.c frontends/fb/picture.h \
	frontends/fb/player.c frontends/fb/player.h frontends/fb/sprite.c frontends/fb/sprite.h \
	frontends/fb/named_fonts.c frontends/fb/named_fonts.h frontends/fb/word.c frontends/fb/word.h

if HAVE_FB
bin_PROGRAMS += millipoint-fb
dist_man_MANS += docs/millipoint-fb.6
millipoint_fb_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
millipoint_fb_LDADD = $(with_kiosk) $(with_panel)
millipoint_fb_SOURCES = frontends/fb/app.h frontends/fb/loop.c frontends/fb/loop.h frontends/fb/main.c
endif
endif

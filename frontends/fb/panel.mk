if HAVE_TYPE
# Enough to draw into memory, with no device.
noinst_LTLIBRARIES += libdisplay.la
libdisplay_la_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libdisplay_la_LIBADD = $(TYPE_LIBS)
libdisplay_la_SOURCES = frontends/fb/display/display.h frontends/fb/display/memory_display.c \
	frontends/fb/display/present.c
endif

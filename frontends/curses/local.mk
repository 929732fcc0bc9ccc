if HAVE_CURSES
bin_PROGRAMS += millipoint
dist_man_MANS += docs/millipoint.6
millipoint_CPPFLAGS = $(AM_CPPFLAGS) $(CURSES_CFLAGS) -DNCURSES_WIDECHAR=1
millipoint_LDADD = $(with_settings) $(CURSES_LIBS)
millipoint_SOURCES = $(late_icu) \
	frontends/curses/charset.c \
	frontends/curses/charset.h \
	frontends/curses/frontend.h \
	frontends/curses/main.c \
	frontends/curses/plain/narrator.c \
	frontends/curses/plain/narrator.h \
	frontends/curses/plain/plain.c \
	frontends/curses/plain/upper_news.c \
	frontends/curses/plain/upper_news.h \
	frontends/curses/plain/wording.c \
	frontends/curses/plain/wording.h
millipoint_SOURCES += \
	frontends/curses/draw.c \
	frontends/curses/draw.h \
	frontends/curses/full_screen.c \
	frontends/curses/keyboard.c \
	frontends/curses/keyboard.h \
	frontends/curses/palette.c \
	frontends/curses/palette.h \
	frontends/curses/terminal.c \
	frontends/curses/terminal.h
endif

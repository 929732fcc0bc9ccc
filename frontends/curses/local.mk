if HAVE_CURSES
bin_PROGRAMS += millipoint
dist_man_MANS += docs/millipoint.6
millipoint_CPPFLAGS = $(AM_CPPFLAGS) $(CURSES_CFLAGS) -DNCURSES_WIDECHAR=1
millipoint_LDADD = $(with_settings) $(CURSES_LIBS)
millipoint_SOURCES = frontends/curses/main.c $(late_icu) \
	frontends/curses/charset.c frontends/curses/charset.h frontends/curses/draw.c \
	frontends/curses/draw.h frontends/curses/frontend.h frontends/curses/full_screen.c \
	frontends/curses/keyboard.c frontends/curses/keyboard.h \
	frontends/curses/narrator.c frontends/curses/narrator.h \
	frontends/curses/palette.c frontends/curses/palette.h frontends/curses/plain.c \
	frontends/curses/terminal.c frontends/curses/terminal.h \
	frontends/curses/upper_news.c frontends/curses/upper_news.h \
	frontends/curses/wording.c frontends/curses/wording.h
endif

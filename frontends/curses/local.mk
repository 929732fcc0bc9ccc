bin_PROGRAMS += millipoint
dist_man_MANS += docs/millipoint.6
millipoint_CPPFLAGS = $(AM_CPPFLAGS) $(CURSES_CFLAGS) -DNCURSES_WIDECHAR=1
millipoint_LDADD = libpicker.a $(with_settings) $(CURSES_LIBS)
millipoint_SOURCES = \
	frontends/curses/terminal_charset.c \
	frontends/curses/terminal_charset.h \
	frontends/curses/terminal_modes.h \
	frontends/curses/frotz_flags.c \
	frontends/curses/frotz_flags.h \
	frontends/curses/dfrotz_mode.c \
	frontends/curses/dfrotz_mode.h \
	frontends/curses/main.c \
	frontends/curses/thinking.c \
	frontends/curses/thinking.h \
	frontends/curses/plain/typed_keys.c \
	frontends/curses/plain/typed_keys.h \
	frontends/curses/plain/numbered_stories.c \
	frontends/curses/plain/plain_mode.c

if HAVE_CURSES
millipoint_SOURCES += \
	frontends/curses/curses_painter.c \
	frontends/curses/curses_painter.h \
	frontends/curses/full_screen.c \
	frontends/curses/full_screen_picker.c \
	frontends/curses/terminal_keys.c \
	frontends/curses/terminal_keys.h \
	frontends/curses/palette.c \
	frontends/curses/palette.h \
	frontends/curses/terminal.c \
	frontends/curses/terminal.h
endif

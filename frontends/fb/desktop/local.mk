if HAVE_TYPE
noinst_LIBRARIES += libdesktop.a
libdesktop_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libdesktop_a_SOURCES = \
	frontends/fb/desktop/buttons.c \
	frontends/fb/desktop/chrome.c \
	frontends/fb/desktop/chrome.h \
	frontends/fb/desktop/coded_text.c \
	frontends/fb/desktop/control.c \
	frontends/fb/desktop/control.h \
	frontends/fb/desktop/desktop.c \
	frontends/fb/desktop/desktop.h \
	frontends/fb/desktop/displays.c \
	frontends/fb/desktop/geometry.h \
	frontends/fb/desktop/input_line.c \
	frontends/fb/desktop/keyboard.c \
	frontends/fb/desktop/lettering.c \
	frontends/fb/desktop/lettering.h \
	frontends/fb/desktop/lists.c \
	frontends/fb/desktop/painter.c \
	frontends/fb/desktop/painter.h \
	frontends/fb/desktop/pointer.c \
	frontends/fb/desktop/popup.c \
	frontends/fb/desktop/popup.h \
	frontends/fb/desktop/scroller.c \
	frontends/fb/desktop/scroller.h \
	frontends/fb/desktop/state.h \
	frontends/fb/desktop/theme.c \
	frontends/fb/desktop/theme.h \
	frontends/fb/desktop/walk.c \
	frontends/fb/desktop/walk.h
endif

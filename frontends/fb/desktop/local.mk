if HAVE_TYPE
noinst_LIBRARIES += libdesktop.a
libdesktop_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libdesktop_a_SOURCES = \
	frontends/fb/desktop/buttons.c \
	frontends/fb/desktop/window_frame.c \
	frontends/fb/desktop/window_frame.h \
	frontends/fb/desktop/control_code_text.c \
	frontends/fb/desktop/control.c \
	frontends/fb/desktop/control.h \
	frontends/fb/desktop/desktop.c \
	frontends/fb/desktop/desktop.h \
	frontends/fb/desktop/static_controls.c \
	frontends/fb/desktop/geometry.h \
	frontends/fb/desktop/input_line.c \
	frontends/fb/desktop/focus.c \
	frontends/fb/desktop/desk_text.c \
	frontends/fb/desktop/desk_text.h \
	frontends/fb/desktop/lists.c \
	frontends/fb/desktop/desk_painter.c \
	frontends/fb/desktop/desk_painter.h \
	frontends/fb/desktop/desk_pointer.c \
	frontends/fb/desktop/popup.c \
	frontends/fb/desktop/popup.h \
	frontends/fb/desktop/scroller.c \
	frontends/fb/desktop/scroller.h \
	frontends/fb/desktop/desktop_internal.h \
	frontends/fb/desktop/desk_theme.c \
	frontends/fb/desktop/desk_theme.h \
	frontends/fb/desktop/control_walk.c \
	frontends/fb/desktop/control_walk.h
endif

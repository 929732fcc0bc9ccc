noinst_LIBRARIES += libscreen.a
libscreen_a_SOURCES = \
	screen/serialiser.c screen/serialiser.h \
	screen/arithmetic.h \
	screen/status_bar_fit.c \
	screen/bidi.c screen/bidi.h \
	screen/line_breaks.c screen/line_breaks.h \
	screen/capture.c screen/capture.h \
	screen/colours.c \
	screen/damage.c \
	screen/graphics.h \
	screen/grid.c screen/grid.h \
	screen/scrollback.c screen/scrollback.h \
	screen/quote_box.c \
	screen/legible.c screen/legible.h \
	screen/line.c screen/line.h \
	screen/lower.c \
	screen/screen_internal.h \
	screen/paging.c \
	screen/paint.c screen/paint.h \
	screen/paragraph.c screen/paragraph.h \
	screen/pen.h \
	screen/line_list.h \
	screen/resize.c \
	screen/set_apart.c \
	screen/text_rewind.c \
	screen/screen.c screen/screen.h \
	screen/text_search.c \
	screen/status_line.c \
	screen/two_windows.c \
	screen/typing.c \
	screen/typography.c screen/typography.h \
	screen/upper.c \
	screen/upper_fit.c \
	screen/wide_rows.c \
	screen/v6/v6_box.h \
	screen/v6/v6_capture.c \
	screen/v6/v6_draw.c \
	screen/v6/v6_flow.c \
	screen/v6/v6_ink.c \
	screen/v6/v6_marks.c screen/v6/v6_marks.h \
	screen/v6/v6_paint.c \
	screen/v6/v6_prose.c \
	screen/v6/v6_refit.c \
	screen/v6/v6_internal.h \
	screen/v6/v6_typing.c \
	screen/v6/v6.h \
	screen/v6/v6_windows.c

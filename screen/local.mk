noinst_LIBRARIES += libscreen.a
libscreen_a_SOURCES = \
	screen/archive.c screen/archive.h \
	screen/arithmetic.h \
	screen/bar.c \
	screen/bidi.c screen/bidi.h \
	screen/breaks.c screen/breaks.h \
	screen/capture.c screen/capture.h \
	screen/colours.c \
	screen/damage.c \
	screen/graphics.h \
	screen/grid.c screen/grid.h \
	screen/history.c screen/history.h \
	screen/kept_box.c \
	screen/legible.c screen/legible.h \
	screen/line.c screen/line.h \
	screen/lower.c \
	screen/model.h \
	screen/paging.c \
	screen/paint.c screen/paint.h \
	screen/paragraph.c screen/paragraph.h \
	screen/pen.h \
	screen/resize.c \
	screen/screen.c screen/screen.h \
	screen/search.c \
	screen/status.c \
	screen/typing.c \
	screen/typography.c screen/typography.h \
	screen/upper.c \
	screen/v6/box.h \
	screen/v6/capture.c \
	screen/v6/draw.c \
	screen/v6/flow.c \
	screen/v6/ink.c \
	screen/v6/marks.c screen/v6/marks.h \
	screen/v6/paint.c \
	screen/v6/reading.c \
	screen/v6/refit.c \
	screen/v6/state.h \
	screen/v6/typing.c \
	screen/v6/v6.h \
	screen/v6/windows.c

# What needs no font library.
noinst_LIBRARIES += libcells.a
libcells_a_SOURCES = \
	fonts/cells.c fonts/cells.h \
	fonts/font3.c fonts/font3.h \
	fonts/metrics.h \
	fonts/symbos_font.c fonts/symbos_font.h

if HAVE_TYPE
noinst_LIBRARIES += libtype.a
libtype_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libtype_a_SOURCES = \
	fonts/bitmap.c \
	fonts/bitmap_face.c fonts/bitmap_face.h \
	fonts/driver.h \
	fonts/error.h \
	fonts/face.c fonts/face.h \
	fonts/family.c fonts/family.h \
	fonts/font3_shapes.c fonts/font3_shapes.h \
	fonts/outline.c \
	fonts/shaper.c fonts/shaper.h \
	fonts/stamps.c fonts/stamps.h \
	fonts/type.c fonts/type.h
endif

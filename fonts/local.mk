# What needs no font library.
noinst_LIBRARIES += libcells.a
libcells_a_SOURCES = \
	fonts/cell_metrics.c fonts/cell_metrics.h \
	fonts/font3.c fonts/font3.h \
	fonts/metrics.h \
	fonts/symbos_font.c fonts/symbos_font.h

if HAVE_TYPE
noinst_LIBRARIES += libtype.a
libtype_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libtype_a_SOURCES = \
	fonts/bitmap_type.c \
	fonts/bitmap_face.c fonts/bitmap_face.h \
	fonts/type_driver.h \
	fonts/font_error.h \
	fonts/face.c fonts/face.h \
	fonts/family.c fonts/family.h \
	fonts/font3_shapes.c fonts/font3_shapes.h \
	fonts/outline_type.c \
	fonts/shaper.c fonts/shaper.h \
	fonts/glyph_cache.c fonts/glyph_cache.h \
	fonts/type.c fonts/type.h
endif

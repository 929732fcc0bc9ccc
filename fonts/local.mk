# What a terminal needs of fonts. It links no font library.
noinst_LTLIBRARIES += libcells.la
libcells_la_LIBADD = $(ICU_LIBS)
libcells_la_SOURCES = \
	fonts/cells.c fonts/cells.h fonts/font3.c fonts/font3.h fonts/metrics.h

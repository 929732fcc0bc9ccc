if HAVE_FILES
# The readers and writers, which any frontend may use.
with_formats = libformats.a $(with_session) $(FILES_LIBS) -lm
noinst_LIBRARIES += libformats.a
libformats_a_CPPFLAGS = $(AM_CPPFLAGS) $(FILES_CFLAGS)
libformats_a_SOURCES = \
	frontends/files/about.c frontends/files/about.h frontends/files/icon.c \
	frontends/files/icon.h frontends/files/ifiction.c frontends/files/ifiction.h \
	frontends/files/image.c frontends/files/image.h frontends/files/pens.c \
	frontends/files/pens.h frontends/files/png_file.c frontends/files/png_file.h \
	frontends/files/sgx.c frontends/files/sgx.h frontends/files/symbos_graphic.c \
	frontends/files/symbos_graphic.h
endif

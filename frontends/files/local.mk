if HAVE_FILES
# The readers and writers, which any frontend may use.
with_formats = libformats.a $(with_session) $(FILES_LIBS) -lm
noinst_LIBRARIES += libformats.a
libformats_a_CPPFLAGS = $(AM_CPPFLAGS) $(FILES_CFLAGS)
libformats_a_SOURCES = \
	frontends/files/about.c frontends/files/about.h \
	frontends/files/icon.c frontends/files/icon.h \
	frontends/files/ifiction.c frontends/files/ifiction.h \
	frontends/files/image.c frontends/files/image.h \
	frontends/files/jpeg_file.c frontends/files/jpeg_file.h \
	frontends/files/pens.c frontends/files/pens.h \
	frontends/files/png_file.c frontends/files/png_file.h \
	frontends/files/sgx.c frontends/files/sgx.h \
	frontends/files/symbos_controls.c \
	frontends/files/symbos_decoder.c frontends/files/symbos_decoder.h \
	frontends/files/symbos_graphic.c frontends/files/symbos_graphic.h \
	frontends/files/symbos_program.c frontends/files/symbos_program.h

# The font reader needs none of libtype's libraries, so the program has its own copy.
bin_PROGRAMS += millipoint-file
dist_man_MANS += docs/millipoint-file.1
millipoint_file_CPPFLAGS = $(AM_CPPFLAGS) $(FILES_CFLAGS)
millipoint_file_LDADD = libformats.a $(with_sheet)
millipoint_file_SOURCES = \
	fonts/symbos_font.c \
	frontends/files/commands.h \
	frontends/files/convert.c \
	frontends/files/facts.c frontends/files/facts.h \
	frontends/files/info.c \
	frontends/files/input.c frontends/files/input.h \
	frontends/files/main.c \
	frontends/files/pictures.c frontends/files/pictures.h \
	frontends/files/window_picture.h \
	frontends/files/wrap.c frontends/files/wrap.h
if HAVE_TYPE
millipoint_file_LDADD += $(with_desktop)
millipoint_file_SOURCES += frontends/files/window_picture.c
else
millipoint_file_SOURCES += frontends/files/no_window_picture.c
endif
endif

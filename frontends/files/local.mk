if HAVE_FILES
# All but the command line, so that tests and fuzzers can link it too.
noinst_LIBRARIES += libfiles.a
libfiles_a_CPPFLAGS = $(AM_CPPFLAGS) $(FILES_CFLAGS) $(TYPE_CFLAGS)
libfiles_a_SOURCES = \
	frontends/files/commands.h \
	frontends/files/convert.c \
	frontends/files/facts.c \
	frontends/files/facts.h \
	frontends/files/info.c \
	frontends/files/input.c \
	frontends/files/input.h \
	frontends/files/pictures.c \
	frontends/files/pictures.h \
	frontends/files/sheet_file.c \
	frontends/files/sheet_file.h \
	frontends/files/sheet_json.c \
	frontends/files/sheet_json.h \
	frontends/files/window_picture.h \
	frontends/files/wrap.c \
	frontends/files/wrap.h

bin_PROGRAMS += millipoint-file
dist_man_MANS += docs/millipoint-file.1
millipoint_file_CPPFLAGS = $(libfiles_a_CPPFLAGS)
millipoint_file_SOURCES = frontends/files/main.c
millipoint_file_LDADD = $(with_files)

if HAVE_TYPE
with_files = libfiles.a $(with_desktop) $(CSV_LIBS) $(FILES_LIBS)
libfiles_a_SOURCES += frontends/files/window_picture.c
else
with_files = libfiles.a $(with_formats) $(CSV_LIBS) $(FILES_LIBS)
libfiles_a_SOURCES += frontends/files/no_window_picture.c
endif
endif

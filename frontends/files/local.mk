if HAVE_FILES
# All but the command line, so that tests and fuzzers can link it too.
noinst_LIBRARIES += libfiles.a
libfiles_a_CPPFLAGS = $(AM_CPPFLAGS) $(FILES_CFLAGS) $(TYPE_CFLAGS)
libfiles_a_SOURCES = \
	frontends/files/file_commands.h \
	frontends/files/convert_command.c \
	frontends/files/file_facts.c \
	frontends/files/file_facts.h \
	frontends/files/info_command.c \
	frontends/files/input_file.c \
	frontends/files/input_file.h \
	frontends/files/embedded_picture.c \
	frontends/files/embedded_picture.h \
	frontends/files/sheet_file.c \
	frontends/files/sheet_file.h \
	frontends/files/sheet_json.c \
	frontends/files/sheet_json.h \
	frontends/files/symbos_window_picture.c \
	frontends/files/symbos_window_picture.h \
	frontends/files/cpc_header.c \
	frontends/files/cpc_header.h

bin_PROGRAMS += millipoint-file
dist_man_MANS += docs/millipoint-file.1
millipoint_file_CPPFLAGS = $(libfiles_a_CPPFLAGS)
millipoint_file_SOURCES = frontends/files/main.c
millipoint_file_LDADD = $(with_files)

if HAVE_TYPE
with_files = libfiles.a $(with_desktop) $(CSV_LIBS) $(FILES_LIBS)
else
with_files = libfiles.a $(with_formats) $(CSV_LIBS) $(FILES_LIBS)
endif
endif

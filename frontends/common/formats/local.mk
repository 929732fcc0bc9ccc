# A program takes from this archive only the readers that it calls, and links only their libraries.
noinst_LIBRARIES += libformats.a
libformats_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS) $(FILES_CFLAGS) $(XML_CFLAGS) $(ARCHIVES_CFLAGS)
nodist_libformats_a_SOURCES = frontends/common/formats/demo-story.c

# These build without any optional library.
libformats_a_SOURCES = \
	frontends/common/formats/debug_file.c \
	frontends/common/formats/debug_file.h \
	frontends/common/formats/debug_xml.c \
	frontends/common/formats/debug_xml.h \
	frontends/common/formats/archive.h \
	frontends/common/formats/known_titles.c \
	frontends/common/formats/known_titles.h \
	frontends/common/formats/story_archive.c \
	frontends/common/formats/story_archive.h \
	frontends/common/formats/sound_format.c \
	frontends/common/formats/sound_format.h \
	frontends/common/formats/story_file.c \
	frontends/common/formats/story_file.h \
	frontends/common/formats/story_finding.c \
	frontends/common/formats/story_finding.h \
	frontends/common/formats/story_metadata.c \
	frontends/common/formats/story_metadata.h \
	frontends/common/formats/sheet/fpa_float.c \
	frontends/common/formats/sheet/fpa_float.h \
	frontends/common/formats/sheet/isis.h \
	frontends/common/formats/sheet/isis_read.c \
	frontends/common/formats/sheet/isis_records.c \
	frontends/common/formats/sheet/isis_records.h \
	frontends/common/formats/sheet/isis_write.c \
	frontends/common/formats/sheet/isis_protection.c \
	frontends/common/formats/sheet/isis_protection.h \
	frontends/common/formats/sheet/riscos_encoding.c \
	frontends/common/formats/sheet/riscos_encoding.h \
	frontends/common/formats/sheet/sheet.c \
	frontends/common/formats/sheet/sheet.h \
	frontends/common/formats/sheet/squash.h \
	frontends/common/formats/sheet/squash_read.c \
	frontends/common/formats/sheet/squash_write.c

if HAVE_ARCHIVES
libformats_a_SOURCES += frontends/common/formats/archive.c
else
libformats_a_SOURCES += frontends/common/formats/archive_left_out.c
endif

if HAVE_CSV
libformats_a_SOURCES += \
	frontends/common/formats/sheet/csv_dialect.c \
	frontends/common/formats/sheet/csv_dialect.h \
	frontends/common/formats/sheet/csv_read.c \
	frontends/common/formats/sheet/csv_write.c \
	frontends/common/formats/sheet/sheet_load.c \
	frontends/common/formats/sheet/sheet_load.h \
	frontends/common/formats/sheet/sheet_csv.h \
	frontends/common/formats/sheet/sheet_table.c \
	frontends/common/formats/sheet/sheet_table.h
endif

# These need pixman, libpng and libjpeg.
if HAVE_IMAGES
libformats_a_SOURCES += \
	frontends/common/formats/futureos_icon.c \
	frontends/common/formats/futureos_icon.h \
	frontends/common/formats/image.c \
	frontends/common/formats/image.h \
	frontends/common/formats/jpeg_file.c \
	frontends/common/formats/jpeg_file.h \
	frontends/common/formats/indexed_picture.c \
	frontends/common/formats/indexed_picture.h \
	frontends/common/formats/png_file.c \
	frontends/common/formats/png_file.h \
	frontends/common/formats/symbos/desktop_records.h \
	frontends/common/formats/symbos/sgx.c \
	frontends/common/formats/symbos/sgx.h \
	frontends/common/formats/symbos/symbos_controls.c \
	frontends/common/formats/symbos/symbos_decoder.c \
	frontends/common/formats/symbos/symbos_decoder.h \
	frontends/common/formats/symbos/symbos_graphic.c \
	frontends/common/formats/symbos/symbos_graphic.h \
	frontends/common/formats/symbos/symbos_program.c \
	frontends/common/formats/symbos/symbos_program.h
endif

# These need expat.
if HAVE_XML
libformats_a_SOURCES += \
	frontends/common/formats/ifiction.c \
	frontends/common/formats/ifiction.h
endif

# The demo is linked into each player, and installed as a story file too.
demo_sources = $(addprefix $(srcdir)/docs/demo/,demo.inf comma.h hints.h kinds.h map.h menu.h \
	pages.h replies.h syntax.h verbs.h windows.h)
pkgdata_DATA = docs/demo/demo.z5
CLEANFILES += docs/demo/demo.z5 frontends/common/formats/demo-story.c

if HAVE_INFORM
docs/demo/demo.z5: $(demo_sources)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && \
	$(INFORM) -v5 '-~S' +include_path=$(INFORM_LIBRARY) $(srcdir)/docs/demo/demo.inf $@ >$@.log || \
		{ cat $@.log; exit 1; }; rm -f $@.log
else
docs/demo/demo.z5: $(srcdir)/docs/demo/compiled.z5
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cat $(srcdir)/docs/demo/compiled.z5 >$@
endif

frontends/common/formats/demo-story.c: docs/demo/demo.z5
	$(AM_V_GEN)$(MKDIR_P) $(@D) && { \
		echo '#include "frontends/common/formats/story_file.h"'; \
		echo 'const uint8_t story_file_demo[] = {'; \
		od -An -v -tu1 docs/demo/demo.z5 | sed 's/[0-9][0-9]*/&,/g'; \
		echo '};'; \
		echo 'const size_t story_file_demo_size = sizeof story_file_demo;'; \
	} >$@.tmp && mv $@.tmp $@

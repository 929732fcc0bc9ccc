noinst_LIBRARIES += libsheet.a
with_sheet = libsheet.a $(with_session) $(CSV_LIBS) $(FILES_LIBS) -lm
libsheet_a_CPPFLAGS = $(AM_CPPFLAGS) $(FILES_CFLAGS)

# Isis needs no library of its own, so millipoint-test can always write it.
libsheet_a_SOURCES = \
	frontends/files/sheet/fpa.c frontends/files/sheet/fpa.h \
	frontends/files/sheet/isis.h \
	frontends/files/sheet/isis_read.c \
	frontends/files/sheet/isis_records.c frontends/files/sheet/isis_records.h \
	frontends/files/sheet/isis_write.c \
	frontends/files/sheet/keys.c frontends/files/sheet/keys.h \
	frontends/files/sheet/riscos.c frontends/files/sheet/riscos.h \
	frontends/files/sheet/sheet.c frontends/files/sheet/sheet.h \
	frontends/files/sheet/squash.h \
	frontends/files/sheet/squash_read.c \
	frontends/files/sheet/squash_write.c

if HAVE_CSV
libsheet_a_SOURCES += \
	frontends/files/sheet/csv_dialect.c frontends/files/sheet/csv_dialect.h \
	frontends/files/sheet/csv_read.c \
	frontends/files/sheet/csv_write.c \
	frontends/files/sheet/load.c frontends/files/sheet/load.h \
	frontends/files/sheet/sheet_csv.h \
	frontends/files/sheet/table.c frontends/files/sheet/table.h
endif

if HAVE_FILES
libsheet_a_SOURCES += \
	frontends/files/sheet/sheet_file.c frontends/files/sheet/sheet_file.h \
	frontends/files/sheet/sheet_json.c frontends/files/sheet/sheet_json.h
endif

if HAVE_FILES
check_PROGRAMS += tests/check-files
tests_check_files_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_files_CFLAGS = $(BASE_CFLAGS)
tests_check_files_LDADD = $(TEST_LIBS) $(with_formats)
EXTRA_tests_check_files_DEPENDENCIES = millipoint-file$(EXEEXT) millipoint-test$(EXEEXT)
tests_check_files_SOURCES = \
	tests/fb/grey_jpeg.c \
	tests/files/blorbs.c \
	tests/files/fixtures.c \
	tests/files/fixtures.h \
	tests/files/graphics.c \
	tests/files/headers.c \
	tests/files/main.c \
	tests/files/program.c \
	tests/regress/tool.c
endif

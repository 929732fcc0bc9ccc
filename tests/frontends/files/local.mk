if HAVE_FILES
check_PROGRAMS += tests/check-files
tests_check_files_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_files_CFLAGS = $(BASE_CFLAGS)
tests_check_files_LDADD = $(TEST_LIBS) $(with_files)
EXTRA_tests_check_files_DEPENDENCIES = millipoint-file$(EXEEXT) millipoint-test$(EXEEXT)
tests_check_files_SOURCES = \
	tests/frontends/fb/render/grey_jpeg.c \
	tests/frontends/files/blorbs_test.c \
	tests/frontends/files/sample_files.c \
	tests/frontends/files/sample_files.h \
	tests/frontends/files/graphics_test.c \
	tests/frontends/files/headers_test.c \
	tests/frontends/files/main.c \
	tests/frontends/files/program_test.c \
	tests/frontends/regress/tool.c
endif

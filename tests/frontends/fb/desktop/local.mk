if HAVE_TYPE
if HAVE_FILES
check_PROGRAMS += tests/check-desktop
tests_check_desktop_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_desktop_CFLAGS = $(BASE_CFLAGS)
tests_check_desktop_LDADD = $(TEST_LIBS) $(with_files)
EXTRA_tests_check_desktop_DEPENDENCIES = millipoint-file$(EXEEXT)
tests_check_desktop_SOURCES = \
	tests/frontends/fb/desktop/controls_test.c \
	tests/frontends/fb/desktop/sample_windows.c \
	tests/frontends/fb/desktop/sample_windows.h \
	tests/frontends/fb/desktop/main.c \
	tests/frontends/fb/desktop/desktop_pictures_test.c \
	tests/frontends/fb/desktop/sample_program.c \
	tests/frontends/fb/desktop/sample_program.h \
	tests/frontends/fb/desktop/desktop_programs_test.c \
	tests/frontends/fb/desktop/windows_test.c \
	tests/frontends/regress/tool.c
endif
endif

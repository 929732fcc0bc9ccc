if HAVE_TYPE
if HAVE_FILES
check_PROGRAMS += tests/check-desktop
tests_check_desktop_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_desktop_CFLAGS = $(BASE_CFLAGS)
tests_check_desktop_LDADD = $(TEST_LIBS) libformats.a $(with_desktop) $(FILES_LIBS)
EXTRA_tests_check_desktop_DEPENDENCIES = millipoint-file$(EXEEXT)
tests_check_desktop_SOURCES = \
	tests/desktop/controls.c \
	tests/desktop/gallery.c \
	tests/desktop/gallery.h \
	tests/desktop/main.c \
	tests/desktop/pictures.c \
	tests/desktop/program.c \
	tests/desktop/program.h \
	tests/desktop/programs.c \
	tests/desktop/windows.c \
	tests/regress/tool.c
endif
endif

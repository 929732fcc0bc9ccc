if HAVE_TYPE
if HAVE_FILES
check_PROGRAMS += tests/check-desktop
tests_check_desktop_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_desktop_CFLAGS = $(BASE_CFLAGS)
tests_check_desktop_LDADD = $(TEST_LIBS) $(with_files)
EXTRA_tests_check_desktop_DEPENDENCIES = millipoint-file$(EXEEXT)
tests_check_desktop_SOURCES = \
	tests/frontends/fb/desktop/controls.c \
	tests/frontends/fb/desktop/gallery.c \
	tests/frontends/fb/desktop/gallery.h \
	tests/frontends/fb/desktop/main.c \
	tests/frontends/fb/desktop/pictures.c \
	tests/frontends/fb/desktop/program.c \
	tests/frontends/fb/desktop/program.h \
	tests/frontends/fb/desktop/programs.c \
	tests/frontends/fb/desktop/windows.c \
	tests/frontends/regress/tool.c
endif
endif

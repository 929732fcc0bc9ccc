check_DATA += tests/stories/regress/spec.z5
check_PROGRAMS += tests/check-regress
tests_check_regress_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_regress_CFLAGS = $(BASE_CFLAGS)
tests_check_regress_LDADD = $(TEST_LIBS)
EXTRA_tests_check_regress_DEPENDENCIES = millipoint-test$(EXEEXT)
tests_check_regress_SOURCES = \
	tests/curses/display.c \
	tests/curses/pty.c \
	tests/curses/shell.c \
	tests/regress/checks.c \
	tests/regress/main.c \
	tests/regress/mistakes.c \
	tests/regress/pictures.c \
	tests/regress/recording.c \
	tests/regress/regtest.c \
	tests/regress/reports.c \
	tests/regress/terminal.c \
	tests/regress/tool.c \
	tests/regress/tool.h

if HAVE_TYPE
tests_check_regress_LDADD += libzmachine.a $(TYPE_LIBS)
tests_check_regress_SOURCES += tests/fb/album.c tests/fb/grey_jpeg.c tests/regress/drawn.c
endif

if !HAVE_CURSES
check_DATA += tests/stories/cases.z5
endif
dist_check_SCRIPTS += tests/screens/run.sh

if HAVE_FB
if HAVE_FILES
check_PROGRAMS += tests/check-keeper
tests_check_keeper_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_keeper_CFLAGS = $(BASE_CFLAGS)
tests_check_keeper_LDADD = $(TEST_LIBS) libdevice.a $(with_kiosk) $(FILES_LIBS)
EXTRA_tests_check_keeper_DEPENDENCIES = millipoint-file$(EXEEXT)
tests_check_keeper_SOURCES = \
	tests/frontends/fb/render/grey_jpeg.c \
	tests/frontends/files/fixtures.c \
	tests/frontends/fb/kiosk/shelf/catalogue.c \
	tests/frontends/fb/kiosk/shelf/covers.c \
	tests/frontends/fb/kiosk/shelf/folder.c \
	tests/frontends/fb/kiosk/shelf/folder.h \
	tests/frontends/fb/kiosk/shelf/main.c \
	tests/frontends/fb/kiosk/shelf/service.c \
	tests/frontends/fb/kiosk/shelf/shelf.c \
	tests/frontends/fb/kiosk/shelf/store.c
endif
endif

if HAVE_FB
if HAVE_FILES
check_PROGRAMS += tests/check-keeper
tests_check_keeper_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_keeper_CFLAGS = $(BASE_CFLAGS)
tests_check_keeper_LDADD = $(TEST_LIBS) libdevice.a $(with_kiosk) $(FILES_LIBS)
EXTRA_tests_check_keeper_DEPENDENCIES = millipoint-file$(EXEEXT)
tests_check_keeper_SOURCES = \
	tests/frontends/fb/render/grey_jpeg.c \
	tests/frontends/files/sample_files.c \
	tests/frontends/fb/kiosk/shelf/catalogue_test.c \
	tests/frontends/fb/kiosk/shelf/covers_test.c \
	tests/frontends/fb/kiosk/shelf/shelf_folder.c \
	tests/frontends/fb/kiosk/shelf/shelf_folder.h \
	tests/frontends/fb/kiosk/shelf/main.c \
	tests/frontends/fb/kiosk/shelf/service_test.c \
	tests/frontends/fb/kiosk/shelf/shelf_test.c \
	tests/frontends/fb/kiosk/shelf/store_test.c
endif
endif

if HAVE_FB
if HAVE_FILES
check_PROGRAMS += tests/check-shelf
tests_check_shelf_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_shelf_CFLAGS = $(BASE_CFLAGS)
tests_check_shelf_LDADD = $(TEST_LIBS) libdevice.a $(with_kiosk) $(FILES_LIBS)
EXTRA_tests_check_shelf_DEPENDENCIES = millipoint-file$(EXEEXT)
tests_check_shelf_SOURCES = \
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

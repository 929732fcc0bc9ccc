if HAVE_TYPE
if HAVE_FILES
check_DATA += tests/stories/kiosk/unruly.z5
check_PROGRAMS += tests/check-kiosk
tests_check_kiosk_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_kiosk_CFLAGS = $(BASE_CFLAGS)
tests_check_kiosk_LDADD = $(TEST_LIBS) $(with_kiosk)
tests_check_kiosk_SOURCES = \
	tests/kiosk/locks.c tests/kiosk/main.c tests/kiosk/monkey.c tests/kiosk/rig.c tests/kiosk/rig.h \
	tests/kiosk/screens.c tests/kiosk/solo.c tests/kiosk/visits.c \
	tests/kiosk/illustrated.c tests/fb/album.c tests/fb/grey_jpeg.c
endif
endif

if HAVE_FB
check_DATA += tests/stories/kiosk/unruly.z5
check_PROGRAMS += tests/check-kiosk
tests_check_kiosk_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_kiosk_CFLAGS = $(BASE_CFLAGS)
tests_check_kiosk_LDADD = $(TEST_LIBS) $(with_kiosk)
tests_check_kiosk_SOURCES = \
	tests/frontends/fb/kiosk/locks.c tests/frontends/fb/kiosk/main.c tests/frontends/fb/kiosk/monkey.c tests/frontends/fb/kiosk/rig.c tests/frontends/fb/kiosk/rig.h \
	tests/frontends/fb/kiosk/screens.c tests/frontends/fb/kiosk/solo.c tests/frontends/fb/kiosk/visits.c \
	tests/frontends/fb/kiosk/illustrated.c tests/frontends/fb/render/album.c tests/frontends/fb/render/grey_jpeg.c
endif

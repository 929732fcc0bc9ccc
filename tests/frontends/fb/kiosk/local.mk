if HAVE_FB
check_DATA += tests/stories/kiosk/unruly.z5 tests/stories/kiosk/cottage.z5 tests/stories/kiosk/cyrillic.z5
tests/stories/kiosk/cottage.z5: tests/stories/kiosk/cottage.inf
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(INFORM) -v5 '-~S' +include_path=$(INFORM_LIBRARY) $< $@ >$@.log || \
	{ cat $@.log; exit 1; }; rm -f $@.log
check_PROGRAMS += tests/check-kiosk
tests_check_kiosk_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_kiosk_CFLAGS = $(BASE_CFLAGS)
tests_check_kiosk_LDADD = $(TEST_LIBS) libpicker.a $(with_kiosk) $(with_device)
tests_check_kiosk_SOURCES = \
	tests/frontends/fb/kiosk/locks_test.c tests/frontends/fb/kiosk/main.c tests/frontends/fb/kiosk/monkey_test.c tests/frontends/fb/kiosk/kiosk_rig.c tests/frontends/fb/kiosk/kiosk_rig.h \
	tests/frontends/fb/kiosk/touch_test.c \
	tests/frontends/fb/kiosk/language_test.c \
	tests/frontends/fb/kiosk/sight_test.c tests/frontends/fb/kiosk/sight_test.h \
	tests/frontends/fb/kiosk/look_test.c \
	tests/frontends/fb/kiosk/keeper_test.c tests/frontends/fb/kiosk/sleep_test.c tests/frontends/fb/kiosk/map_pane_test.c \
	tests/frontends/fb/kiosk/screens_test.c tests/frontends/fb/kiosk/solo_test.c tests/frontends/fb/kiosk/visits_test.c \
	tests/frontends/fb/kiosk/picker_test.c frontends/fb/kiosk_loop.c frontends/fb/loop.c frontends/fb/picker_loop.c \
	tests/frontends/fb/kiosk/illustrated_test.c tests/frontends/fb/render/picture_blorb.c tests/frontends/fb/render/grey_jpeg.c
endif

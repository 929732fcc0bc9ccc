if HAVE_VORBIS
check_DATA += tests/stories/sound/jukebox.z3 tests/stories/sound/jukebox.z5 \
	tests/stories/sound/jukebox.z6
check_PROGRAMS += tests/check-sound
tests_check_sound_CPPFLAGS = $(TEST_CPPFLAGS) $(VORBIS_CFLAGS)
tests_check_sound_CFLAGS = $(BASE_CFLAGS)
tests_check_sound_LDADD = $(TEST_LIBS) $(with_session) $(VORBIS_LIBS) -lm
EXTRA_tests_check_sound_DEPENDENCIES = millipoint-test$(EXEEXT)
tests_check_sound_SOURCES = \
	tests/frontends/curses/emulated_terminal.c tests/frontends/curses/pty.c tests/frontends/curses/shell.c tests/frontends/regress/tool.c \
	tests/frontends/common/sound/sound_blorb.c tests/frontends/common/sound/sound_blorb.h tests/frontends/common/sound/hearing_test.c tests/frontends/common/sound/main.c \
	tests/frontends/common/sound/audio_recording.c tests/frontends/common/sound/audio_recording.h tests/frontends/common/sound/rules_test.c
if HAVE_FB
tests_check_sound_LDADD += $(with_kiosk)
tests_check_sound_SOURCES += tests/frontends/fb/kiosk/kiosk_rig.c tests/frontends/common/sound/kiosk_test.c
endif
endif

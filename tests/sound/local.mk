if HAVE_VORBIS
check_DATA += tests/stories/sound/jukebox.z3 tests/stories/sound/jukebox.z5 \
	tests/stories/sound/jukebox.z6
check_PROGRAMS += tests/check-sound
tests_check_sound_CPPFLAGS = $(TEST_CPPFLAGS) $(VORBIS_CFLAGS)
tests_check_sound_CFLAGS = $(BASE_CFLAGS)
tests_check_sound_LDADD = $(TEST_LIBS) $(with_session) $(VORBIS_LIBS) -lm
EXTRA_tests_check_sound_DEPENDENCIES = millipoint-test$(EXEEXT)
tests_check_sound_SOURCES = \
	tests/curses/display.c tests/curses/pty.c tests/curses/shell.c tests/regress/tool.c \
	tests/sound/album.c tests/sound/album.h tests/sound/hearing.c tests/sound/main.c \
	tests/sound/recording.c tests/sound/recording.h tests/sound/rules.c
if HAVE_TYPE
if HAVE_FILES
tests_check_sound_LDADD += $(with_kiosk)
tests_check_sound_SOURCES += tests/kiosk/rig.c tests/sound/kiosk.c
endif
endif
endif

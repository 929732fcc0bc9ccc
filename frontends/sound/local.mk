noinst_LIBRARIES += libsound.a
libsound_a_CPPFLAGS = $(AM_CPPFLAGS) $(SOUND_CFLAGS)
libsound_a_SOURCES = frontends/sound/loudspeaker.h

if HAVE_SOUND
libsound_a_SOURCES += \
	frontends/sound/loudspeaker.c \
	frontends/sound/mixer.c frontends/sound/mixer.h \
	frontends/sound/mixer_library.c frontends/sound/mixer_library.h \
	frontends/sound/samples.c frontends/sound/samples.h \
	frontends/sound/worker.c frontends/sound/worker.h
else
libsound_a_SOURCES += frontends/sound/no_loudspeaker.c
endif

noinst_LIBRARIES += libsound.a
libsound_a_CPPFLAGS = $(AM_CPPFLAGS) $(SOUND_CFLAGS)
libsound_a_SOURCES = frontends/common/sound/loudspeaker.c frontends/common/sound/loudspeaker.h

if HAVE_SOUND
libsound_a_SOURCES += \
	frontends/common/sound/mixer.c frontends/common/sound/mixer.h \
	frontends/common/sound/sdl_mixer_loader.c frontends/common/sound/sdl_mixer_loader.h \
	frontends/common/sound/samples.c frontends/common/sound/samples.h \
	frontends/common/sound/sound_worker.c frontends/common/sound/sound_worker.h
endif

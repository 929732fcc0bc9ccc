noinst_LIBRARIES += libregress.a
libregress_a_SOURCES = \
	frontends/regress/check_drawn.c \
	frontends/regress/check_picture.c \
	frontends/regress/check_screen.c \
	frontends/regress/check_sound.c \
	frontends/regress/check_text.c \
	frontends/regress/commands.h \
	frontends/regress/easel.h \
	frontends/regress/listener.c frontends/regress/listener.h \
	frontends/regress/main.c \
	frontends/regress/model_json.c frontends/regress/model_json.h \
	frontends/regress/pattern.c frontends/regress/pattern.h \
	frontends/regress/playback.c frontends/regress/playback.h \
	frontends/regress/pool.c frontends/regress/pool.h \
	frontends/regress/record.c \
	frontends/regress/regtest_reader.c \
	frontends/regress/report.c frontends/regress/report.h \
	frontends/regress/row.c frontends/regress/row.h \
	frontends/regress/run.c \
	frontends/regress/sandbox.c frontends/regress/sandbox.h \
	frontends/regress/scene.c frontends/regress/scene.h \
	frontends/regress/scene_view.c frontends/regress/scene_view.h \
	frontends/regress/screens_reader.c \
	frontends/regress/script.c frontends/regress/script.h \
	frontends/regress/snap.c \
	frontends/regress/stage.c frontends/regress/stage.h \
	frontends/regress/style.c frontends/regress/style.h \
	frontends/regress/text.c frontends/regress/text.h \
	frontends/regress/trial.c frontends/regress/trial.h \
	frontends/regress/typeset_view.c frontends/regress/typeset_view.h \
	frontends/regress/update.c frontends/regress/update.h \
	frontends/regress/view_isis.c frontends/regress/view_isis.h \
	frontends/regress/words.c frontends/regress/words.h

bin_PROGRAMS += millipoint-test
dist_man_MANS += docs/millipoint-test.1
millipoint_test_LDADD = libregress.a libsheet.a $(with_session)
millipoint_test_SOURCES = \
	$(late_icu) \
	frontends/regress/no_easel.c

if HAVE_TYPE
bin_PROGRAMS += millipoint-test-pixels
millipoint_test_pixels_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
millipoint_test_pixels_LDADD = libregress.a libsheet.a $(with_canvas)
millipoint_test_pixels_SOURCES = frontends/regress/easel.c
endif

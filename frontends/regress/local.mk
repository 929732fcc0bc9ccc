noinst_LIBRARIES += libregress.a
libregress_a_SOURCES = \
	frontends/regress/commands.h \
	frontends/regress/listener.c \
	frontends/regress/listener.h \
	frontends/regress/main.c \
	frontends/regress/playback.c \
	frontends/regress/playback.h \
	frontends/regress/pool.c \
	frontends/regress/pool.h \
	frontends/regress/record.c \
	frontends/regress/run.c \
	frontends/regress/sandbox.c \
	frontends/regress/sandbox.h \
	frontends/regress/snap.c \
	frontends/regress/stage.c \
	frontends/regress/stage.h \
	frontends/regress/text.c \
	frontends/regress/text.h \
	frontends/regress/check/check_drawn.c \
	frontends/regress/check/check_picture.c \
	frontends/regress/check/check_screen.c \
	frontends/regress/check/check_sound.c \
	frontends/regress/check/check_text.c \
	frontends/regress/check/pattern.c \
	frontends/regress/check/pattern.h \
	frontends/regress/check/trial.c \
	frontends/regress/check/trial.h \
	frontends/regress/report/report.c \
	frontends/regress/report/report.h \
	frontends/regress/report/update.c \
	frontends/regress/report/update.h \
	frontends/regress/script/regtest_reader.c \
	frontends/regress/script/row.c \
	frontends/regress/script/row.h \
	frontends/regress/script/screens_reader.c \
	frontends/regress/script/script.c \
	frontends/regress/script/script.h \
	frontends/regress/script/style.c \
	frontends/regress/script/style.h \
	frontends/regress/script/words.c \
	frontends/regress/script/words.h \
	frontends/regress/view/easel.h \
	frontends/regress/view/model_json.c \
	frontends/regress/view/model_json.h \
	frontends/regress/view/scene.c \
	frontends/regress/view/scene.h \
	frontends/regress/view/scene_view.c \
	frontends/regress/view/scene_view.h \
	frontends/regress/view/typeset_view.c \
	frontends/regress/view/typeset_view.h \
	frontends/regress/view/view_isis.c \
	frontends/regress/view/view_isis.h

bin_PROGRAMS += millipoint-test
dist_man_MANS += docs/millipoint-test.1
millipoint_test_LDADD = libregress.a $(with_session)
millipoint_test_SOURCES = $(late_icu) frontends/regress/view/no_easel.c

if HAVE_TYPE
bin_PROGRAMS += millipoint-test-pixels
millipoint_test_pixels_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
millipoint_test_pixels_LDADD = libregress.a $(with_player)
millipoint_test_pixels_SOURCES = frontends/regress/view/easel.c
endif

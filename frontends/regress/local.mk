noinst_LIBRARIES += libregress.a
libregress_a_SOURCES = \
	frontends/regress/test_commands.h \
	frontends/regress/fake_speaker.c \
	frontends/regress/fake_speaker.h \
	frontends/regress/main.c \
	frontends/regress/playback.c \
	frontends/regress/playback.h \
	frontends/regress/worker_pool.c \
	frontends/regress/worker_pool.h \
	frontends/regress/record_command.c \
	frontends/regress/run_command.c \
	frontends/regress/sandbox.c \
	frontends/regress/sandbox.h \
	frontends/regress/snap_command.c \
	frontends/regress/headless_player.c \
	frontends/regress/headless_player.h \
	frontends/regress/strings.c \
	frontends/regress/strings.h \
	frontends/regress/check/check_drawn.c \
	frontends/regress/check/check_picture.c \
	frontends/regress/check/check_screen.c \
	frontends/regress/check/check_sound.c \
	frontends/regress/check/check_text.c \
	frontends/regress/check/pattern.c \
	frontends/regress/check/pattern.h \
	frontends/regress/check/test_run.c \
	frontends/regress/check/test_run.h \
	frontends/regress/report/test_report.c \
	frontends/regress/report/test_report.h \
	frontends/regress/report/golden_update.c \
	frontends/regress/report/golden_update.h \
	frontends/regress/script/regtest_reader.c \
	frontends/regress/script/row_notation.c \
	frontends/regress/script/row_notation.h \
	frontends/regress/script/screens_reader.c \
	frontends/regress/script/test_file.c \
	frontends/regress/script/test_file.h \
	frontends/regress/script/style_notation.c \
	frontends/regress/script/style_notation.h \
	frontends/regress/script/tokens.c \
	frontends/regress/script/tokens.h \
	frontends/regress/view/pixel_renderer.h \
	frontends/regress/view/model_json.c \
	frontends/regress/view/model_json.h \
	frontends/regress/view/display_list.c \
	frontends/regress/view/display_list.h \
	frontends/regress/view/pixel_cells.c \
	frontends/regress/view/pixel_cells.h \
	frontends/regress/view/typeset_view.c \
	frontends/regress/view/typeset_view.h \
	frontends/regress/view/isis_view.c \
	frontends/regress/view/isis_view.h

bin_PROGRAMS += millipoint-test
dist_man_MANS += docs/millipoint-test.1
millipoint_test_LDADD = libregress.a $(with_session)
millipoint_test_SOURCES = $(late_icu) frontends/regress/view/no_easel.c

if HAVE_TYPE
bin_PROGRAMS += millipoint-test-pixels
millipoint_test_pixels_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
millipoint_test_pixels_LDADD = libregress.a $(with_player)
millipoint_test_pixels_SOURCES = frontends/regress/view/pixel_renderer.c
endif

noinst_LIBRARIES += libregress.a
libregress_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libregress_a_SOURCES = \
	frontends/regress/test_commands.h \
	frontends/regress/coverage.c \
	frontends/regress/coverage.h \
	frontends/regress/report/coverage_report.c \
	frontends/regress/report/source_search.c \
	frontends/regress/report/source_search.h \
	frontends/regress/fake_speaker.c \
	frontends/regress/fake_speaker.h \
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
	frontends/regress/check/check_v6_pictures.c \
	frontends/regress/check/check_output.c \
	frontends/regress/check/line_diff.c \
	frontends/regress/check/line_diff.h \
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
	frontends/regress/script/python_regex.c \
	frontends/regress/script/python_regex.h \
	frontends/regress/script/regtest_reader.c \
	frontends/regress/script/row_notation.c \
	frontends/regress/script/row_notation.h \
	frontends/regress/script/screens_reader.c \
	frontends/regress/script/screens_reader.h \
	frontends/regress/script/screens_words.c \
	frontends/regress/script/test_file.c \
	frontends/regress/script/test_file.h \
	frontends/regress/script/style_notation.c \
	frontends/regress/script/style_notation.h \
	frontends/regress/script/tokens.c \
	frontends/regress/script/tokens.h \
	frontends/regress/check/check_room.c \
	frontends/regress/script/screens_writer.c \
	frontends/regress/script/screens_writer.h \
	frontends/regress/explore/explore_command.c \
	frontends/regress/explore/finding_replay.c \
	frontends/regress/explore/finding_replay.h \
	frontends/regress/explore/finding_report.c \
	frontends/regress/explore/finding_report.h \
	frontends/regress/explore/search.c \
	frontends/regress/explore/search.h \
	frontends/regress/explore/search_internal.h \
	frontends/regress/explore/search_task.c \
	frontends/regress/explore/state_measures.c \
	frontends/regress/explore/state_measures.h \
	frontends/regress/explore/command_words.c \
	frontends/regress/explore/command_words.h \
	frontends/regress/view/output_lines.c \
	frontends/regress/view/output_lines.h \
	frontends/regress/view/pixel_renderer.c \
	frontends/regress/view/pixel_renderer.h \
	frontends/regress/view/display_list.c \
	frontends/regress/view/display_list.h \
	frontends/regress/view/pixel_cells.c \
	frontends/regress/view/pixel_cells.h \
	frontends/regress/view/isis_view.c \
	frontends/regress/view/isis_view.h

bin_PROGRAMS += millipoint-test
dist_man_MANS += docs/millipoint-test.1
millipoint_test_SOURCES = frontends/regress/main.c

if HAVE_TYPE
millipoint_test_LDADD = libregress.a $(with_render)

# Users' scripts may call the program by this other name, which is a link to it.
program_links = millipoint-test-pixels$(EXEEXT)
noinst_SCRIPTS = $(program_links)
CLEANFILES += $(program_links)
millipoint-test-pixels$(EXEEXT): millipoint-test$(EXEEXT)
	$(AM_V_GEN)rm -f $@ && $(LN_S) millipoint-test$(EXEEXT) $@

installed_test = `echo millipoint-test | sed '$(transform)'`$(EXEEXT)
installed_test_link = `echo millipoint-test-pixels | sed '$(transform)'`$(EXEEXT)
install-exec-hook:
	cd "$(DESTDIR)$(bindir)" && rm -f "$(installed_test_link)" && \
		$(LN_S) "$(installed_test)" "$(installed_test_link)"
uninstall-hook:
	rm -f "$(DESTDIR)$(bindir)/$(installed_test_link)"
else
millipoint_test_LDADD = libregress.a $(with_session) $(XML_LIBS)
endif

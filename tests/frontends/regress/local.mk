check_DATA += tests/stories/regress/spec.z5 tests/stories/regress/pixel-status.z5 \
	tests/stories/regress/hebrew.z5 tests/stories/regress/scrolled-off.z5
check_DATA += tests/stories/regress/stale-status.z4 tests/stories/regress/redraw-bit.z4
check_DATA += tests/stories/regress/counter.z5 tests/stories/regress/echo.z5
check_PROGRAMS += tests/check-regress
tests_check_regress_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_regress_CFLAGS = $(BASE_CFLAGS)
tests_check_regress_LDADD = $(TEST_LIBS)
EXTRA_tests_check_regress_DEPENDENCIES = millipoint-test$(EXEEXT)
tests_check_regress_SOURCES = \
	tests/frontends/curses/emulated_terminal.c \
	tests/frontends/curses/pty.c \
	tests/frontends/curses/shell.c \
	tests/frontends/regress/checks_test.c \
	tests/frontends/regress/debugging_test.c \
	tests/frontends/regress/explore_test.c \
	tests/frontends/regress/main.c \
	tests/frontends/regress/mistakes_test.c \
	tests/frontends/regress/differences_test.c \
	tests/frontends/regress/sharing_test.c \
	tests/frontends/regress/regress_pictures_test.c \
	tests/frontends/regress/recording_test.c \
	tests/frontends/regress/regtest_test.c \
	tests/frontends/regress/reports_test.c \
	tests/frontends/regress/terminal_test.c \
	tests/frontends/regress/tool.c \
	tests/frontends/regress/tool.h

if HAVE_TYPE
tests_check_regress_LDADD += libzmachine.a $(TYPE_LIBS)
tests_check_regress_SOURCES += tests/frontends/fb/render/picture_blorb.c tests/frontends/fb/render/grey_jpeg.c tests/frontends/regress/drawn_test.c
endif

check_DATA += tests/stories/regress/reorder.z5 tests/stories/regress/moves.z5
if !HAVE_CURSES
check_DATA += tests/stories/cases.z5
endif
dist_check_SCRIPTS += tests/screens/screens.sh

# These have a NAME.dbg beside them. Only runtime-errors has Inform's run-time checks.
debug_stories = $(addprefix tests/stories/debug/,runtime-errors.z5 paths.z5 paths-6.z6 demo.z5 cellar.z5)
check_DATA += $(debug_stories)
CLEANFILES += $(addsuffix .dbg,$(basename $(debug_stories)))
EXTRA_tests_check_regress_DEPENDENCIES += millipoint$(EXEEXT)
compile_with_symbols = $(AM_V_GEN)$(MKDIR_P) $(@D) && \
	$(INFORM) -v$(subst .z,,$(suffix $@)) -k $(if $(findstring runtime-errors,$@),,'-~S') +include_path=$(INFORM_LIBRARY) \
		+debugging_name=$(basename $@).dbg $(abs_srcdir)/$(1) $@ >$@.log || { cat $@.log; exit 1; }; rm -f $@.log
tests/stories/debug/%.z5: tests/stories/debug/%.inf; $(call compile_with_symbols,$(@:.z5=.inf))
tests/stories/debug/%-6.z6: tests/stories/debug/%.inf; $(call compile_with_symbols,$(@:-6.z6=.inf))
tests/stories/debug/demo.z5: $(demo_sources); $(call compile_with_symbols,docs/demo/demo.inf)
if HAVE_XML
dist_check_SCRIPTS += tests/screens/coverage.sh
endif

check_PROGRAMS =
check_LIBRARIES =
check_DATA =
dist_check_SCRIPTS = tests/structure/template.sh
TESTS = $(check_PROGRAMS) $(dist_check_SCRIPTS)
AM_TESTS_ENVIRONMENT = export CC='$(CC)' CFLAGS='$(CFLAGS)';
EXTRA_PROGRAMS =
CLEANFILES += $(check_DATA) $(EXTRA_PROGRAMS)
EXTRA_DIST += tests/fixtures tests/stories tests/bench tests/compare-with-dfrotz.py
# Here, and not beside their suites, so that a tarball is whole whatever configure left out.
EXTRA_DIST += tests/device tests/frontends/fb/kiosk/pictures tests/released tests/screens tests/shipping

EXTRA_DIST += tests/coverage.py tests/kiosk-guest tests/structure

TEST_CPPFLAGS = $(AM_CPPFLAGS) $(TESTS_CFLAGS) $(TYPE_CFLAGS) \
	-DSOURCE_DIR='"$(abs_srcdir)"' -DBUILD_DIR='"$(abs_builddir)"'
TEST_LIBS = tests/libsupport.a $(TESTS_LIBS)

# NAME.inf becomes NAME.zN for any version N. Only errors and warnings are shown.
compile_story = $(AM_V_GEN)$(MKDIR_P) $(@D) && \
	$(INFORM) -v$(subst .z,,$(suffix $@)) '-~S' $< $@ >$@.log || { cat $@.log; exit 1; }; \
	sed '1d' $@.log; rm -f $@.log
%.z3: %.inf; $(compile_story)
%.z4: %.inf; $(compile_story)
%.z5: %.inf; $(compile_story)
%.z6: %.inf; $(compile_story)
%.z7: %.inf; $(compile_story)
%.z8: %.inf; $(compile_story)
test-stories: $(filter tests/stories/%,$(check_DATA)) docs/demo/demo.z5
.PHONY: test-stories

bench_files = tests/bench/workloads.z5 tests/bench/long-play tests/bench/growth tests/bench/trials
EXTRA_PROGRAMS += tests/bench/long-play tests/bench/growth tests/bench/trials
tests_bench_growth_LDADD = $(with_session)
tests_bench_growth_SOURCES = tests/bench/bench_growth.c
tests_bench_long_play_LDADD = $(with_session)
tests_bench_long_play_SOURCES = tests/bench/bench_long_play.c
tests_bench_trials_LDADD = $(with_world)
tests_bench_trials_SOURCES = tests/bench/bench_trials.c
if HAVE_TYPE
bench_files += tests/bench/draw
EXTRA_PROGRAMS += tests/bench/draw
tests_bench_draw_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
tests_bench_draw_LDADD = libdevice.a $(with_player)
tests_bench_draw_SOURCES = tests/bench/bench_draw.c
if HAVE_FB
bench_files += tests/bench/shelf
EXTRA_PROGRAMS += tests/bench/shelf
tests_bench_shelf_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
tests_bench_shelf_LDADD = $(with_kiosk)
tests_bench_shelf_SOURCES = tests/bench/bench_shelf.c
endif
endif
CLEANFILES += $(bench_files)
bench-files: $(bench_files)
.PHONY: bench-files

if HAVE_TESTS
check_LIBRARIES += tests/libsupport.a
tests_libsupport_a_CPPFLAGS = $(TEST_CPPFLAGS)
tests_libsupport_a_CFLAGS = $(BASE_CFLAGS)
tests_libsupport_a_SOURCES = tests/support/support.c tests/support/support.h

include tests/zmachine/local.mk
include tests/screen/local.mk
include tests/frontends/common/session/local.mk
include tests/frontends/common/world/local.mk
include tests/frontends/common/map/local.mk
include tests/frontends/common/settings/local.mk
include tests/frontends/common/sound/local.mk
include tests/frontends/curses/local.mk
include tests/frontends/curses/plain/local.mk
include tests/frontends/library/local.mk
include tests/frontends/common/formats/local.mk
include tests/frontends/common/formats/sheet/local.mk
include tests/frontends/files/local.mk
include tests/frontends/regress/local.mk
include tests/fonts/local.mk
include tests/frontends/fb/render/local.mk
include tests/frontends/fb/kiosk/shelf/local.mk
include tests/frontends/fb/kiosk/local.mk
include tests/frontends/fb/desktop/local.mk
include tests/frontends/fb/device/local.mk
include tests/fuzz/local.mk
include tests/memory/local.mk
include tests/limits/local.mk
include tests/agreement/local.mk
include tests/released/local.mk
else
check-local:
	@echo "The tests were left out by configure: they need Check, libvterm and Inform 6." >&2; exit 1
endif

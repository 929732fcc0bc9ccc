ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(srcdir) -D_GNU_SOURCE $(ICU_CFLAGS)
BASE_CFLAGS = -std=c11 -fvisibility=hidden $(WARNINGS)
AM_CFLAGS = $(BASE_CFLAGS) $(SOURCE_WARNINGS) -fPIC
AM_LDFLAGS = -Wl,--as-needed

bin_PROGRAMS =
noinst_LIBRARIES =
dist_man_MANS =
CLEANFILES =
EXTRA_DIST = LICENSE README.md dev docs frontends/debian .ci .clang-format .clang-tidy

# The parts are plain archives, which build three times faster than libtool's. Each of these
# names one with all that it needs.
with_session = libsession.a libzmachine.a libscreen.a libcells.a $(ICU_LIBS)
with_settings = libsettings.a libsound.a $(with_session) $(INIH_LIBS) -ldl
with_canvas = libcanvas.a libdisplay.a libtype.a $(with_settings) $(TYPE_LIBS) -lm
with_desktop = libdesktop.a $(with_canvas)
with_panel = libpanel.a $(with_canvas) $(FB_LIBS) $(DRM_LIBS) -ldl -lpthread

include zmachine/local.mk
include screen/local.mk
include fonts/local.mk
include frontends/session/local.mk
include frontends/settings/local.mk
include frontends/sound/local.mk
include frontends/curses/local.mk
include frontends/fb/local.mk
include frontends/fb/desktop/local.mk
include frontends/files/sheet/local.mk
include frontends/files/local.mk
include frontends/fb/kiosk/keeper/local.mk
include frontends/fb/kiosk/local.mk
include frontends/regress/local.mk
include frontends/library/local.mk
include tests/local.mk

# A folder in EXTRA_DIST brings along what was built in it, so that is taken out again. The demo
# goes in under a name that no rule makes, so a tarball needs no Inform whatever its files' dates.
dist-hook: docs/demo/demo.z5
	chmod -R u+w $(distdir)
	cd $(distdir) && rm -f $(CLEANFILES) && find . -depth \( -name .deps -o -name .libs \
		-o -name .dirstamp -o -name __pycache__ -o -name '*.o' -o -name '*.log' -o -name '*.trs' \) \
		-exec rm -rf {} +
	cp docs/demo/demo.z5 $(distdir)/docs/demo/compiled.z5

# For ./dev lint: enough flags to parse any file of the project, and then the warnings.
lint-flags:
	$(info -std=c11 $(DEFS) $(TEST_CPPFLAGS) -I$(abs_srcdir) -I$(abs_srcdir)/frontends/library $(INIH_CFLAGS) $(CURSES_CFLAGS) $(FB_CFLAGS) $(DRM_CFLAGS) $(SDL_CFLAGS) $(SOUND_CFLAGS) $(FILES_CFLAGS))
	$(info $(WARNINGS) $(SOURCE_WARNINGS))
.PHONY: lint-flags

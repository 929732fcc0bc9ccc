ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(srcdir) -D_GNU_SOURCE $(ICU_CFLAGS)
BASE_CFLAGS = -std=c11 -fvisibility=hidden $(WARNINGS)
AM_CFLAGS = $(BASE_CFLAGS) $(SOURCE_WARNINGS) -fPIC
AM_LDFLAGS = $(AS_NEEDED)

bin_PROGRAMS =
noinst_LIBRARIES =
dist_man_MANS =
CLEANFILES =
EXTRA_DIST = LICENSE README.md dev docs debian .ci .clang-format .clang-tidy

# The layers are plain archives, which build three times faster than libtool's. Each of these
# names one with all that it needs.
with_formats = libformats.a libbase.a libzmachine.a libscreen.a libcells.a $(ICU_LIBS) $(ARCHIVES_LIBS) -lm
with_world = libmap.a libworld.a $(with_formats)
with_session = libsession.a $(with_world)
with_settings = libsettings.a libsound.a $(with_session) $(INIH_LIBS) $(XML_LIBS)
with_render = librender.a libtype.a $(with_settings) $(TYPE_LIBS)
with_device = libdevice.a $(with_render) $(FB_LIBS) $(DRM_LIBS) $(UDEV_LIBS)
with_desktop = libdesktop.a $(with_render)
with_player = libplayer.a $(with_desktop)
with_kiosk = libkiosk.a libshelf.a $(with_player) $(CSV_LIBS) $(FB_LIBS)

# From the lowest layer to the highest.
include zmachine/local.mk
include fonts/local.mk
include screen/local.mk
include frontends/common/base/local.mk
include frontends/common/formats/local.mk
include frontends/common/world/local.mk
include frontends/common/map/local.mk
include frontends/common/session/local.mk
include frontends/common/picker/local.mk
include frontends/common/settings/local.mk
include frontends/common/sound/local.mk
include frontends/fb/render/local.mk
include frontends/fb/device/local.mk
include frontends/fb/desktop/local.mk
include frontends/fb/player/local.mk
include frontends/fb/kiosk/shelf/local.mk
include frontends/fb/kiosk/local.mk
include po/local.mk
include frontends/fb/local.mk
include frontends/fb/service/local.mk
include frontends/curses/local.mk
include frontends/files/local.mk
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
	$(info -std=c11 $(DEFS) $(TEST_CPPFLAGS) -I$(abs_srcdir) -I$(abs_srcdir)/frontends/library $(INIH_CFLAGS) $(ARCHIVES_CFLAGS) $(CURSES_CFLAGS) $(FB_CFLAGS) $(DRM_CFLAGS) $(SDL_CFLAGS) $(SOUND_CFLAGS) $(FILES_CFLAGS))
	$(info $(WARNINGS) $(SOURCE_WARNINGS))
.PHONY: lint-flags

# Only ./dev fuzz builds these, as they take clang and its flags.
fuzz_targets = tests/fuzz/debug tests/fuzz/archive tests/fuzz/desktop tests/fuzz/font tests/fuzz/graphics tests/fuzz/header \
	tests/fuzz/play tests/fuzz/po tests/fuzz/save tests/fuzz/script tests/fuzz/sheet tests/fuzz/story
if HAVE_FB
fuzz_targets += tests/fuzz/keymap tests/fuzz/settings tests/fuzz/world
endif
EXTRA_PROGRAMS += $(fuzz_targets) tests/fuzz/sow
EXTRA_LIBRARIES = tests/fuzz/libfuzz.a
EXTRA_DIST += tests/fuzz/fuzz.sh
CLEANFILES += seeds/made $(fuzz_targets) tests/fuzz/sow tests/fuzz/libfuzz.a

FUZZ_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
with_fuzz = tests/fuzz/libfuzz.a libregress.a $(with_files)

tests_fuzz_libfuzz_a_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_libfuzz_a_SOURCES = \
	tests/fuzz/generated_story.c tests/fuzz/generated_story.h tests/fuzz/scripted_player.c tests/fuzz/scripted_player.h \
	tests/fuzz/target.c tests/fuzz/target.h tests/fuzz/unsquashed.c tests/fuzz/unsquashed.h

tests_fuzz_archive_SOURCES = tests/fuzz/fuzz_archive.c
tests_fuzz_archive_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_archive_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_archive_LDADD = $(with_fuzz)

tests_fuzz_debug_SOURCES = tests/fuzz/fuzz_debug.c
tests_fuzz_debug_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_debug_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_debug_LDADD = $(with_fuzz)

tests_fuzz_desktop_SOURCES = tests/fuzz/fuzz_desktop.c
tests_fuzz_desktop_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_desktop_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_desktop_LDADD = $(with_fuzz)

tests_fuzz_font_SOURCES = tests/fuzz/fuzz_font.c
tests_fuzz_font_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_font_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_font_LDADD = $(with_fuzz)

tests_fuzz_graphics_SOURCES = tests/fuzz/fuzz_graphics.c
tests_fuzz_graphics_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_graphics_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_graphics_LDADD = $(with_fuzz)

tests_fuzz_header_SOURCES = tests/fuzz/fuzz_header.c
tests_fuzz_header_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_header_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_header_LDADD = $(with_fuzz)

tests_fuzz_keymap_SOURCES = tests/fuzz/fuzz_keymap.c
tests_fuzz_keymap_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_keymap_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_keymap_LDADD = $(with_fuzz) $(with_device)

tests_fuzz_play_SOURCES = tests/fuzz/fuzz_play.c
tests_fuzz_play_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_play_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_play_LDADD = $(with_fuzz)

tests_fuzz_po_SOURCES = tests/fuzz/fuzz_po.c
tests_fuzz_po_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_po_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_po_LDADD = $(with_fuzz)

tests_fuzz_save_SOURCES = tests/fuzz/fuzz_save.c
tests_fuzz_save_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_save_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_save_LDADD = $(with_fuzz)

tests_fuzz_script_SOURCES = tests/fuzz/fuzz_script.c
tests_fuzz_script_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_script_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_script_LDADD = $(with_fuzz)

tests_fuzz_settings_SOURCES = tests/fuzz/fuzz_settings.c
tests_fuzz_settings_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_settings_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_settings_LDADD = libshelf.a $(with_fuzz) $(CSV_LIBS)

tests_fuzz_sheet_SOURCES = tests/fuzz/fuzz_sheet.c
tests_fuzz_sheet_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_sheet_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_sheet_LDADD = $(with_fuzz)

tests_fuzz_story_SOURCES = tests/fuzz/fuzz_story.c
tests_fuzz_story_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_story_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_story_LDADD = $(with_fuzz)

tests_fuzz_world_SOURCES = tests/fuzz/fuzz_world.c
tests_fuzz_world_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_world_LDFLAGS = $(AM_LDFLAGS) -fsanitize=fuzzer
tests_fuzz_world_LDADD = $(with_fuzz)

tests_fuzz_sow_CPPFLAGS = $(FUZZ_CPPFLAGS) $(VORBIS_CFLAGS) $(ARCHIVES_CFLAGS)
tests_fuzz_sow_CFLAGS = $(BASE_CFLAGS)
tests_fuzz_sow_LDADD = $(TEST_LIBS) $(with_fuzz) $(VORBIS_LIBS)
tests_fuzz_sow_SOURCES = \
	tests/frontends/fb/desktop/sample_program.c tests/frontends/fb/render/picture_blorb.c tests/frontends/fb/render/grey_jpeg.c tests/frontends/files/sample_files.c \
	tests/frontends/common/formats/sheet/sample_sheet.c tests/frontends/common/sound/sound_blorb.c tests/zmachine/assemble.c \
	tests/fuzz/seeds/seed_cpc.c tests/fuzz/seeds/main.c tests/fuzz/seeds/seed_plays.c \
	tests/frontends/common/world/world_rig.c tests/support/sample_archives.c tests/fuzz/seeds/seed_scripts.c \
	tests/fuzz/seeds/seeds.h tests/fuzz/seeds/seed_sheets.c tests/fuzz/seeds/seed_stories.c

fuzz_stories = $(session_stories) $(addprefix tests/stories/,cases.z5 debug/paths.z5 fb/slides.z6 \
	session/bistro.z6 sound/jukebox.z5 vm/opcodes.z3 vm/opcodes.z8 vm/russian.z5 world/mansion.z5)
fuzz-files: $(fuzz_targets) seeds/made
seeds/made: tests/fuzz/sow $(fuzz_stories)
	$(AM_V_GEN)rm -rf seeds && tests/fuzz/sow && touch $@

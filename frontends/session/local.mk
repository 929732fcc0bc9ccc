noinst_LIBRARIES += libsession.a
nodist_libsession_a_SOURCES = frontends/session/demo-story.c
libsession_a_SOURCES = \
	frontends/session/autosave.c frontends/session/cell_view.c frontends/session/cell_view.h \
	frontends/session/checksum.c frontends/session/checksum.h \
	frontends/session/chosen_saves.c frontends/session/command_history.c \
	frontends/session/commands.c frontends/session/completion.c frontends/session/completion.h \
	frontends/session/editor.c frontends/session/editor.h frontends/session/files.c \
	frontends/session/files.h frontends/session/hash.h frontends/session/host.c \
	frontends/session/host_v6.c frontends/session/keys.h frontends/session/menu_page.c \
	frontends/session/menus.c frontends/session/menus.h frontends/session/notices.c \
	frontends/session/options.c frontends/session/options.h frontends/session/probe.c \
	frontends/session/probe.h frontends/session/questions.c frontends/session/save_list.c \
	frontends/session/save_list.h frontends/session/saves.c frontends/session/script.c \
	frontends/session/search.c frontends/session/session.c frontends/session/session.h \
	frontends/session/signals.c frontends/session/signals.h frontends/session/slots.c \
	frontends/session/slots.h frontends/session/snapshot.c frontends/session/sound_format.c \
	frontends/session/sound_format.h frontends/session/sounds.c frontends/session/sounds.h \
	frontends/session/speaker.h frontends/session/stand_ins.c frontends/session/stand_ins.h \
	frontends/session/state.h frontends/session/story_file.c frontends/session/story_file.h \
	frontends/session/streams.c frontends/session/text_reader.c \
	frontends/session/text_reader.h frontends/session/translit.c frontends/session/translit.h \
	frontends/session/utf.c frontends/session/utf.h frontends/session/waiting.c

# For a program that must start quickly, in place of ICU's libraries.
late_icu =
if LATE_ICU
late_icu += frontends/session/late_icu.c
endif

# The demo is linked into each player, and installed as a story file too.
demo_sources = $(addprefix $(srcdir)/docs/demo/,demo.inf comma.h hints.h kinds.h map.h menu.h \
	pages.h replies.h screen.h syntax.h verbs.h)
pkgdata_DATA = docs/demo/demo.z5
CLEANFILES += docs/demo/demo.z5 frontends/session/demo-story.c

if HAVE_INFORM
docs/demo/demo.z5: $(demo_sources)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && \
	$(INFORM) -v5 '-~S' +include_path=$(INFORM_LIBRARY) $(srcdir)/docs/demo/demo.inf $@ >$@.log || \
		{ cat $@.log; exit 1; }; rm -f $@.log
else
docs/demo/demo.z5: $(srcdir)/docs/demo/compiled.z5
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cat $(srcdir)/docs/demo/compiled.z5 >$@
endif

frontends/session/demo-story.c: docs/demo/demo.z5
	$(AM_V_GEN)$(MKDIR_P) $(@D) && { \
		echo '#include "frontends/session/story_file.h"'; \
		echo 'const uint8_t demo_story[] = {'; \
		od -An -v -tu1 docs/demo/demo.z5 | sed 's/[0-9][0-9]*/&,/g'; \
		echo '};'; \
		echo 'const size_t demo_story_size = sizeof demo_story;'; \
	} >$@.tmp && mv $@.tmp $@

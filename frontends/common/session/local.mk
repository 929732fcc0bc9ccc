noinst_LIBRARIES += libsession.a
libsession_a_SOURCES = \
	frontends/common/session/cell_view.c \
	frontends/common/session/cell_view.h \
	frontends/common/session/command_file.c \
	frontends/common/session/play_options.c \
	frontends/common/session/play_options.h \
	frontends/common/session/session.c \
	frontends/common/session/session.h \
	frontends/common/session/session_input.c \
	frontends/common/session/session_internal.h \
	frontends/common/session/size_probe.c \
	frontends/common/session/size_probe.h \
	frontends/common/session/sounds.c \
	frontends/common/session/sounds.h \
	frontends/common/session/speaker.h \
	frontends/common/session/story_menus.c \
	frontends/common/session/story_menus.h \
	frontends/common/session/story_quirks.c \
	frontends/common/session/story_quirks.h \
	frontends/common/session/streams.c \
	frontends/common/session/streams.h \
	frontends/common/session/vm_host.c \
	frontends/common/session/vm_host_v6.c \
	frontends/common/session/editor/command_history.c \
	frontends/common/session/editor/completion.c \
	frontends/common/session/editor/completion.h \
	frontends/common/session/editor/line_editor.c \
	frontends/common/session/editor/line_editor.h \
	frontends/common/session/pages/menu_page.c \
	frontends/common/session/pages/notices.c \
	frontends/common/session/pages/page.c \
	frontends/common/session/pages/page.h \
	frontends/common/session/pages/player_commands.c \
	frontends/common/session/pages/questions.c \
	frontends/common/session/pages/questions.h \
	frontends/common/session/pages/search_page.c \
	frontends/common/session/saving/autosave.c \
	frontends/common/session/saving/autosave.h \
	frontends/common/session/saving/autosave_slots.c \
	frontends/common/session/saving/autosave_slots.h \
	frontends/common/session/saving/chosen_saves.c \
	frontends/common/session/saving/save_list.c \
	frontends/common/session/saving/save_list.h \
	frontends/common/session/saving/save_requests.c \
	frontends/common/session/saving/snapshot.c

# For a program that must start quickly, in place of ICU's libraries.
late_icu =
if LATE_ICU
late_icu += frontends/common/session/late_icu.c
endif

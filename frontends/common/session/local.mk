noinst_LIBRARIES += libsession.a
libsession_a_SOURCES = \
	frontends/common/session/cell_view.c \
	frontends/common/session/cell_view.h \
	frontends/common/session/host.c \
	frontends/common/session/host_v6.c \
	frontends/common/session/menus.c \
	frontends/common/session/menus.h \
	frontends/common/session/probe.c \
	frontends/common/session/probe.h \
	frontends/common/session/script.c \
	frontends/common/session/session.c \
	frontends/common/session/session.h \
	frontends/common/session/sounds.c \
	frontends/common/session/sounds.h \
	frontends/common/session/speaker.h \
	frontends/common/session/stand_ins.c \
	frontends/common/session/stand_ins.h \
	frontends/common/session/state.h \
	frontends/common/session/streams.c \
	frontends/common/session/waiting.c \
	frontends/common/session/editor/command_history.c \
	frontends/common/session/editor/completion.c \
	frontends/common/session/editor/completion.h \
	frontends/common/session/editor/editor.c \
	frontends/common/session/editor/editor.h \
	frontends/common/session/pages/commands.c \
	frontends/common/session/pages/menu_page.c \
	frontends/common/session/pages/notices.c \
	frontends/common/session/pages/questions.c \
	frontends/common/session/pages/search.c \
	frontends/common/session/saving/autosave.c \
	frontends/common/session/saving/chosen_saves.c \
	frontends/common/session/saving/save_list.c \
	frontends/common/session/saving/save_list.h \
	frontends/common/session/saving/saves.c \
	frontends/common/session/saving/slots.c \
	frontends/common/session/saving/slots.h \
	frontends/common/session/saving/snapshot.c

# For a program that must start quickly, in place of ICU's libraries.
late_icu =
if LATE_ICU
late_icu += frontends/common/session/late_icu.c
endif

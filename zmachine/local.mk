noinst_LIBRARIES += libzmachine.a
libzmachine_a_CFLAGS = $(AM_CFLAGS) $(VM_CFLAGS)
libzmachine_a_SOURCES = \
	zmachine/buffer.c zmachine/buffer.h zmachine/bytes.h zmachine/charset.c zmachine/charset.h \
	zmachine/checkpoint.c \
	zmachine/code_cache.c zmachine/code_cache.h zmachine/control_flow.c zmachine/control_flow.h zmachine/decode.c \
	zmachine/decode.h zmachine/dictionary.c zmachine/dictionary.h zmachine/emit.c \
	zmachine/emit.h zmachine/error.c zmachine/error.h zmachine/execute.c zmachine/formatted_tables.c \
	zmachine/formatted_tables.h zmachine/header.c zmachine/header.h zmachine/host.h zmachine/host_v6.h \
	zmachine/debug/backtrace.c zmachine/debug/backtrace.h zmachine/debug/symbols.c zmachine/debug/symbols.h \
	zmachine/input.c zmachine/input.h zmachine/machine.c zmachine/machine.h zmachine/objects.c \
	zmachine/objects.h zmachine/opcodes.h zmachine/output.c zmachine/random.c \
	zmachine/random.h zmachine/save/wait_state.c zmachine/save/quetzal.c zmachine/save/quetzal.h \
	zmachine/save/save_opcodes.c zmachine/save/undo.c zmachine/save/undo.h zmachine/sound_effect.c \
	zmachine/step.h zmachine/story/amsdos.c zmachine/story/amsdos.h zmachine/story/blorb.c \
	zmachine/story/blorb.h zmachine/story/foreign_files.c zmachine/story/foreign_files.h \
	zmachine/story/iff.c zmachine/story/iff.h zmachine/story/ifid.c zmachine/story/ifid.h \
	zmachine/story/header_fields.h zmachine/story/blorb_pictures.c zmachine/story/blorb_pictures.h \
	zmachine/story/story.c zmachine/story/story.h zmachine/tables.c zmachine/text.c \
	zmachine/text.h zmachine/translate.c zmachine/translate.h zmachine/user_stacks.c \
	zmachine/window_opcodes.c zmachine/window_opcodes_v6.c zmachine/zmachine.h \
	zmachine/dictionary_words.c zmachine/dictionary_words.h

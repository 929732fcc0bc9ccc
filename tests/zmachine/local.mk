check_PROGRAMS += tests/check-zmachine
tests_check_zmachine_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_zmachine_CFLAGS = $(BASE_CFLAGS)
tests_check_zmachine_LDADD = $(TEST_LIBS) libzmachine.a $(ICU_LIBS)
tests_check_zmachine_SOURCES = \
	tests/zmachine/assemble.c \
	tests/zmachine/assemble.h \
	tests/zmachine/damage.c \
	tests/zmachine/faults.c \
	tests/zmachine/input.c \
	tests/zmachine/main.c \
	tests/zmachine/model.c \
	tests/zmachine/opcodes.c \
	tests/zmachine/pictures.c \
	tests/zmachine/random.c \
	tests/zmachine/rig.c \
	tests/zmachine/rig.h \
	tests/zmachine/running.c \
	tests/zmachine/saves.c \
	tests/zmachine/stories.c \
	tests/zmachine/streams.c \
	tests/zmachine/text.c

check_DATA += \
	tests/stories/vm/opcodes.z3 \
	tests/stories/vm/opcodes.z4 \
	tests/stories/vm/opcodes.z5 \
	tests/stories/vm/opcodes.z7 \
	tests/stories/vm/opcodes.z8 \
	tests/stories/vm/russian.z5

check_PROGRAMS += tests/check-zmachine
tests_check_zmachine_CPPFLAGS = $(TEST_CPPFLAGS)
tests_check_zmachine_CFLAGS = $(BASE_CFLAGS)
tests_check_zmachine_LDADD = $(TEST_LIBS) libzmachine.a $(ICU_LIBS)
tests_check_zmachine_SOURCES = \
	tests/zmachine/assemble.c \
	tests/zmachine/assemble.h \
	tests/zmachine/checkpoint_test.c \
	tests/zmachine/damage_test.c \
	tests/zmachine/faults_test.c \
	tests/zmachine/vm_input_test.c \
	tests/zmachine/main.c \
	tests/zmachine/model_test.c \
	tests/zmachine/opcodes_test.c \
	tests/zmachine/vm_pictures_test.c \
	tests/zmachine/random_test.c \
	tests/zmachine/vm_rig.c \
	tests/zmachine/vm_rig.h \
	tests/zmachine/running_test.c \
	tests/zmachine/vm_saves_test.c \
	tests/zmachine/stories_test.c \
	tests/zmachine/vm_streams_test.c \
	tests/zmachine/text_test.c

check_DATA += \
	tests/stories/vm/empty-stack.z5 \
	tests/stories/vm/nested-abbreviation.z5 \
	tests/stories/vm/opcodes.z3 \
	tests/stories/vm/opcodes.z4 \
	tests/stories/vm/opcodes.z5 \
	tests/stories/vm/opcodes.z7 \
	tests/stories/vm/opcodes.z8 \
	tests/stories/vm/russian.z5

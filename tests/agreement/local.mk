# Whichever dispatch was configured, each program has its own copy of the files that it affects.
agreement_sources = \
	tests/agreement/generate.c \
	tests/agreement/generate.h \
	tests/agreement/trace.c \
	tests/zmachine/assemble.c \
	tests/zmachine/vm_rig.c \
	zmachine/execute.c \
	zmachine/translate.c

dist_check_SCRIPTS += tests/agreement/agreement.sh
check_DATA += tests/agreement/fast$(EXEEXT) tests/agreement/plain$(EXEEXT)
EXTRA_PROGRAMS += tests/agreement/fast tests/agreement/plain

tests_agreement_fast_CPPFLAGS = $(TEST_CPPFLAGS) -DUSE_COMPUTED_GOTO=1
tests_agreement_fast_CFLAGS = $(BASE_CFLAGS) $(VM_CFLAGS)
tests_agreement_fast_LDADD = $(TEST_LIBS) libzmachine.a $(ICU_LIBS)
tests_agreement_fast_SOURCES = $(agreement_sources)

tests_agreement_plain_CPPFLAGS = $(TEST_CPPFLAGS) -UUSE_COMPUTED_GOTO
tests_agreement_plain_CFLAGS = $(BASE_CFLAGS) $(VM_CFLAGS)
tests_agreement_plain_LDADD = $(TEST_LIBS) libzmachine.a $(ICU_LIBS)
tests_agreement_plain_SOURCES = $(agreement_sources)

/* Runs generated programs and prints what became of each. It is built twice, with each kind of
 * dispatch, and run.sh compares the two. Given a program's number, it prints that one's source.
 *
 * Both builds share the translator's blocks and links. So each program is also run with all its
 * memory dynamic, where instructions are translated singly and nothing is cached. */
#include "tests/agreement/generate.h"
#include "tests/zmachine/vm_rig.h"
#include "zmachine/story/iff.h"

enum { PROGRAMS = 600, MAX_SLICES = 1000000, LONGEST_SOURCE = 32768 };

/* The builds slice the same program differently. */
#ifdef USE_COMPUTED_GOTO
enum { SLICE_SEED = PROGRAMS };
#else
enum { SLICE_SEED = 0 };
#endif

struct trace_outcome {
    char text[sizeof(struct zm_error) + 128];
};

static uint32_t mix(uint32_t sum, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        sum = sum * 31 + ((const uint8_t *)bytes)[i];
    return sum;
}

static uint32_t take_stack(uint32_t sum)
{
    struct zm_buffer save = { 0 };
    struct iff_chunk form, stack;
    zm_file_contents(rig.zm, &save);
    if (!iff_open(save.bytes, save.size, &form, &(struct zm_error){ .message = "" }) ||
        !iff_find(&form, "Stks", &stack))
        abort();
    sum = mix(sum, stack.data, stack.size);
    zm_buffer_free(&save);
    zm_answer_saved(rig.zm);
    return sum;
}

static struct trace_outcome run(struct zm_buffer *story, size_t static_base, uint64_t seed)
{
    write_be16(story->bytes + ZM_HEADER_STATIC_BASE, (uint16_t)static_base);
    if (rig_open(&rig, story->bytes, story->size))
        abort();
    write_be16(rig.zm->memory + ZM_HEADER_STATIC_BASE, CODE); /* The program might look. */
    rig.pausing = pick(&seed, 2);

    const uint32_t longest = 1U << pick(&seed, 12);
    uint32_t output = 0, stack = 0;
    enum zm_state state = ZM_RUNNING;
    for (int i = 0; i < MAX_SLICES && state != ZM_QUIT && state != ZM_FAULTED; i++) {
        state = zm_run(rig.zm, 1 + (int32_t)pick(&seed, longest));
        output = mix(output, rig.log, rig.length);
        rig.length = 0;
        if (state == ZM_WANTS_FILE)
            stack = take_stack(stack);
    }
    struct trace_outcome outcome;
    snprintf(outcome.text, sizeof outcome.text, "output %08x, memory %08x, stack %08x, %s%s",
             output, mix(0, rig.zm->memory, CODE), stack,
             state == ZM_QUIT      ? "quit"
             : state == ZM_FAULTED ? "fault: "
                                   : "endless",
             state == ZM_FAULTED ? zm_fault_error(rig.zm)->message : "");
    rig_close(&rig);
    return outcome;
}

static int version_of(long program)
{
    return program % 2 ? 3 : 5;
}

static bool trace(long program)
{
    static char text[LONGEST_SOURCE];
    FILE *source = fmemopen(text, sizeof text, "w");
    generate_program(source, version_of(program), (uint64_t)program);
    fclose(source);

    struct zm_buffer story = assemble(version_of(program), text);
    const struct trace_outcome cached = run(&story, CODE, (uint64_t)program + SLICE_SEED);
    const struct trace_outcome single = run(&story, story.size, ~(uint64_t)program);
    zm_buffer_free(&story);

    const bool same = strcmp(cached.text, single.text) == 0;
    printf("%ld: %s\n", program, cached.text);
    if (!same)
        fprintf(stderr, "%ld: %s\n  but singly: %s\n", program, cached.text, single.text);
    return same;
}

int main(int argc, char **argv)
{
    if (argc > 1) {
        const long program = strtol(argv[1], NULL, 10);
        generate_program(stdout, version_of(program), (uint64_t)program);
        return EXIT_SUCCESS;
    }
    for (long program = 1; program <= PROGRAMS; program++)
        if (!trace(program))
            return EXIT_FAILURE;
    return EXIT_SUCCESS;
}

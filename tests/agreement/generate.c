#include "tests/agreement/generate.h"

#include <stdbool.h>

#include "tests/support/support.h"
#include "tests/zmachine/assemble.h"

enum { ROUTINES = 4, STATEMENTS = 30, MAX_LOCALS = 6, GLOBAL_COUNT = 4, OBJECT_COUNT = 4 };
enum { FUEL = 400, FIRST_PUSHES = 12, FAULT_ODDS = 70 };

/* Each backward branch and each call spends some of g9, which nothing else can write to. */
#define SPEND "dec_chk &g9 0 ?Done; "

/* In a statement, each of these stands for a random
 *     %v value     %r result      %n variable's name   %k small constant   %t true or false
 *     %o object    %a attribute   %p property          %R routine          %A list of arguments
 *     %j label     %b branch      %f later label
 * %$ spends fuel. %s sometimes does, and only then do %j and %b go back.
 * g8 is for values on their way to being safe, and g7 always holds a routine. */
/* clang-format off */
static const char *const any_version[] = {
    "add %v %v %r", "sub %v %v %r", "mul %v %v %r", "and %v %v %r", "or %v %v %r", "not %v %r",
    "or %v 1 -> sp; div %v 7 %r", "or %v 1 -> g8; mod %v g8 %r", "random 9 %r",
    "store %n %v", "store %n %v; store %n %v", "%sstore %n %v; jump %j", "store %n %v; jump %f",
    "load %n %r", "inc %n", "dec %n", "push %v", "push %v; push %v", "pull %n",
    "and %v 3 -> sp; add sp 16 -> g8; inc g8", "and %v 3 -> sp; add sp 16 -> sp; load sp %r",
    "%sje %v %v %b", "%sje %v %k %k %v %b", "%sjl %v %v %b", "%sjg %v %v %b", "%sjz %v %b",
    "%stest %v %v %b", "%sinc_chk %n %v %b", "%sdec_chk %n %v %b",
    "%sstore %n %v; je %v %v %b", "%sstore %n %v; jl %v %v %b",
    "loadw TABLE %k %r", "and %v 255 -> sp; loadb CODE sp %r", "loadw g6 %k %r", "loadw %k g5 %r",
    "storew TABLE %k %v", "and %v 15 -> g8; storeb TABLE g8 %v",
    "loadb TABLE %k -> sp; storeb TABLE %k sp", "storew GLOBALS 1 %v",
    "%sloadw TABLE %k -> sp; je sp %v %b", "%sloadw TABLE %k -> sp; jl sp %v %b",
    "set_attr %o %a", "clear_attr %o %a", "%stest_attr %o %a %b", "%sjin %o %o %b",
    "get_parent %o %r", "%sget_child %o %r %b", "%sget_sibling %o %r %b",
    "insert_obj 3 1", "insert_obj 3 2", "insert_obj 4 3", "insert_obj 2 1", "remove_obj %o",
    "get_prop %o %p %r", "get_prop_addr %o %p -> sp; get_prop_len sp %r", "get_next_prop %o 5 %r",
    "put_prop %o 5 %v", "put_prop %o 2 %v",
    "%$call_vs %R%A %r", "%$call_vs %R%A %r", "%$call_vs g7%A %r", "store &g7 %R",
    "call_vs 0 %r", "storeb Patch 3 %v; call_vs *Patched %r", "jz %v ?%t", "show %v", "show %v",
};
static const char *const version_3[] = { "save ?%f", "pop" };
static const char *const version_5[] = {
    "save %r", "log_shift %v %k %r", "art_shift %v -3 %r", "%scheck_arg_count %k %b",
    "%$call_vn %R%A", "%$call_vs2 %R%A%A %r", "%$call_2s %R %v %r",
    "%sscan_table %v TABLE 8 %r %b", "copy_table GLOBALS TABLE 8",
};
static const char *const faults[] = {
    "div %v 0 %r", "mod %v %v %r", "loadw 0xF000 %k %r", "loadb %v %v %r", "storew 0xF000 %k %v",
    "loadb TABLE %k -> sp; storeb 0xF000 %k sp", "loadw g6 0x7000 -> sp; jz sp ?%f", "inc &l15",
    "get_parent %v %r", "test_attr %o %v ?%f", "put_prop %o 9 %v", "call_vs 0x7000 %r", "jump 0x7000",
    "bytes 0",
};
static const char *const endings[] = { "ret %v", "rtrue", "ret_popped" };
/* clang-format on */

struct generator {
    FILE *source;
    uint64_t seed;
    int version, routine, locals, statement;
    bool backward; /* The statement has spent fuel, so it may branch back. */
};

static int below(struct generator *g, int limit)
{
    return (int)pick(&g->seed, (uint32_t)limit);
}

#define ANY(g, list) (list)[below(g, COUNT(list))]

static void write_variable(struct generator *g, bool may_be_stack)
{
    const int kind = below(g, may_be_stack ? 6 : 5);
    if (kind == 5)
        fputs("sp", g->source);
    else if (kind < 3 && g->locals > 0)
        fprintf(g->source, "l%d", 1 + below(g, g->locals));
    else
        fprintf(g->source, "g%d", below(g, GLOBAL_COUNT));
}

/* Mostly small, so that comparisons come out both ways. */
static void write_value(struct generator *g)
{
    if (below(g, 3) > 0)
        write_variable(g, true);
    else
        fprintf(g->source, "%d", below(g, 8) ? below(g, 5) - 1 : below(g, 0x10000));
}

static void write_label(struct generator *g, bool backward)
{
    const int left = STATEMENTS - g->statement;
    fprintf(g->source, "L%d_%d", g->routine,
            backward ? below(g, g->statement + 1)
                     : g->statement + 1 + below(g, left < 5 ? left : 5));
}

static void write_arguments(struct generator *g)
{
    for (int count = below(g, 4); count > 0; count--) {
        fputc(' ', g->source);
        write_value(g);
    }
}

static void write_part(struct generator *g, char part)
{
    FILE *out = g->source;
    /* clang-format off */
    switch (part) {
    case 'v': write_value(g); break;
    case 'r': fputs("-> ", out); write_variable(g, true); break;
    case 'n': fputc('&', out); write_variable(g, true); break;
    case 'k': fprintf(out, "%d", below(g, 6)); break;
    case 's': g->backward = below(g, 4) == 0; fputs(g->backward ? SPEND : "", out); break;
    case '$': fputs(SPEND, out); break;
    case 'b': fputs(below(g, 2) ? "?" : "?~", out); write_label(g, g->backward); break;
    case 'j': write_label(g, g->backward); break;
    case 'f': write_label(g, false); break;
    case 't': fputs(below(g, 2) ? "true" : "false", out); break;
    case 'o': fprintf(out, "%d", below(g, 20) ? 1 + below(g, OBJECT_COUNT) : 0); break;
    case 'a': fprintf(out, "%d", 9 * below(g, 4)); break;
    case 'p': fprintf(out, "%d", 1 + below(g, 6)); break;
    case 'R': fprintf(out, "*R%d", below(g, ROUTINES)); break;
    default:  write_arguments(g); break;
    }
    /* clang-format on */
}

static void write_statement(struct generator *g, const char *pattern)
{
    for (; *pattern; pattern++)
        if (*pattern == '%')
            write_part(g, *++pattern);
        else
            fputc(*pattern, g->source);
    fputs("; ", g->source);
}

static const char *any_statement(struct generator *g)
{
    if (below(g, FAULT_ODDS) == 0)
        return ANY(g, faults);
    if (below(g, 10) > 0)
        return ANY(g, any_version);
    return g->version == 3 ? ANY(g, version_3) : ANY(g, version_5);
}

static void write_routine(struct generator *g)
{
    g->locals = below(g, MAX_LOCALS + 1);
    fprintf(g->source, "routine R%d %d;", g->routine, g->locals);
    for (int i = 0; g->version == 3 && i < g->locals; i++)
        write_statement(g, below(g, 3) ? "words 0" : "words %k");
    for (int i = 0; i < FIRST_PUSHES; i++)
        write_statement(g, "push %k");
    for (g->statement = 0; g->statement <= STATEMENTS; g->statement++) {
        fprintf(g->source, "L%d_%d: ", g->routine, g->statement);
        write_statement(g, g->statement < STATEMENTS ? any_statement(g) : ANY(g, endings));
    }
}

/* Each has a word for property 5 and a byte for property 2. */
static void write_objects(const struct generator *g)
{
    const bool wide = g->version > 3;
    fprintf(g->source, "at %d; words 11 12 13 14 15 16; at %d; ", OBJECTS,
            OBJECTS + (wide ? 126 : 62));
    for (int i = 0; i < OBJECT_COUNT; i++)
        fprintf(g->source, "%s; words P%d; ", wide ? "words 0 0 0 0 0 0" : "bytes 0 0 0 0 0 0 0",
                i);
    for (int i = 0; i < OBJECT_COUNT; i++)
        fprintf(g->source, "P%d: bytes 0 %d 0 %d 2 7 0; ", i, wide ? 0x45 : 0x25, i);
}

void generate_program(FILE *source, int version, uint64_t seed)
{
    struct generator g = { .source = source, .seed = seed, .version = version };
    fprintf(source, "store &g9 %d; store &g7 *R1; store &g6 TABLE; store &g5 640; ", FUEL);
    write_statement(&g, "Again: %$call_vs %R -> g0; jump Again");
    fprintf(source, "Done: save %s; End: quit; ", version == 3 ? "?End" : "-> g0");
    for (; g.routine < ROUTINES; g.routine++)
        write_routine(&g);
    fputs("at SPARE; routine Patched 0; Patch: add 0 g1 -> sp; ret_popped; ", source);
    write_objects(&g);
}

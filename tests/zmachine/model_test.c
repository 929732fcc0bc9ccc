/* Random programs, checked against a model that takes the Standard literally. */
#include "tests/zmachine/vm_rig.h"

enum { PROGRAMS = 400, LENGTH = 100, LOCALS = 3, GLOBAL_COUNT = 2, MAX_OPERANDS = 7 };

/* clang-format off */
enum op { ADD, SUB, MUL, DIV, MOD, AND, OR, NOT, CALL, LOAD, PUSH, STORE, PULL, INC, DEC,
          INC_CHK, DEC_CHK, JE, JZ, JL, JG, TEST, OP_COUNT };

static const struct {
    const char *name;
    int fewest, most;
    bool names_variable;
} ops[OP_COUNT] = {
    { "add", 2, 2, false },  { "sub", 2, 2, false },    { "mul", 2, 2, false },
    { "div", 2, 2, false },  { "mod", 2, 2, false },    { "and", 2, 2, false },
    { "or", 2, 2, false },   { "not", 1, 1, false },    { "call_vs2 *Mix", 0, 7, false },
    { "load", 1, 1, true },  { "push", 1, 1, false },   { "store", 2, 2, true },
    { "pull", 1, 1, true },  { "inc", 1, 1, true },     { "dec", 1, 1, true },
    { "inc_chk", 2, 2, true }, { "dec_chk", 2, 2, true }, { "je", 2, 4, false },
    { "jz", 1, 1, false },   { "jl", 2, 2, false },     { "jg", 2, 2, false },
    { "test", 2, 2, false },
};
/* clang-format on */

static const char mix[] =
    "routine Mix 7; inc &g0; sub l1 l2 -> sp; mul sp l3 -> sp; sub sp l4 -> sp;"
    "add sp l5 -> sp; sub sp l6 -> sp; add sp l7 -> sp; ret_popped";

struct instruction {
    enum op op;
    int count, result;
    struct {
        bool is_variable;
        int value;
    } operands[MAX_OPERANDS];
};

struct model {
    int16_t variables[ZM_FIRST_GLOBAL + GLOBAL_COUNT], stack[LENGTH + 1];
    int depth;
    bool illegal;
};

static int16_t *place_of(struct model *m, int variable)
{
    if (variable == 0 && m->depth > 0)
        return &m->stack[m->depth - 1];
    if ((variable >= 1 && variable <= LOCALS) ||
        (variable >= ZM_FIRST_GLOBAL && variable < ZM_FIRST_GLOBAL + GLOBAL_COUNT))
        return &m->variables[variable];
    m->illegal = true;
    return m->variables;
}

static int get(struct model *m, int variable)
{
    const int value = *place_of(m, variable);
    m->depth -= variable == 0 && m->depth > 0;
    return value;
}

static void put(struct model *m, int variable, int value)
{
    m->depth += variable == 0;
    *place_of(m, variable) = (int16_t)value;
}

/* Returns what the instruction stores, or its condition. */
static int evaluate(struct model *m, const struct instruction *in)
{
    int v[MAX_OPERANDS] = { 0 };
    for (int i = 0; i < in->count; i++)
        v[i] = in->operands[i].is_variable ? get(m, in->operands[i].value) : in->operands[i].value;
    if (in->op == PULL)
        v[1] = get(m, 0);
    const int a = v[0], b = v[1];
    int16_t *named = ops[in->op].names_variable ? place_of(m, a) : m->variables;
    m->illegal |= (in->op == DIV || in->op == MOD) && b == 0;

    /* clang-format off */
    switch (in->op) {
    case ADD:  return a + b;
    case SUB:  return a - b;
    case MUL:  return a * b;
    case DIV:  return b ? a / b : 0;
    case MOD:  return b ? a % b : 0;
    case AND:  return a & b;
    case OR:   return a | b;
    case NOT:  return ~a;
    case LOAD: return *named;
    case PUSH: put(m, 0, a); return 0;
    case CALL: m->variables[ZM_FIRST_GLOBAL]++;
               return (int16_t)(a - b) * v[2] - v[3] + v[4] - v[5] + v[6];
    case STORE: case PULL:  return *named = (int16_t)b;
    case INC: case INC_CHK: return ++*named > b;
    case DEC: case DEC_CHK: return --*named < b;
    case JE:   return a == b || (in->count > 2 && a == v[2]) || (in->count > 3 && a == v[3]);
    case JZ:   return a == 0;
    case JL:   return a < b;
    case JG:   return a > b;
    default:   return (a & b) == b;
    }
    /* clang-format on */
}

static int any_variable(uint64_t *seed)
{
    static const int variables[] = { 0, 0, 0, 1, 2, 3, ZM_FIRST_GLOBAL, ZM_FIRST_GLOBAL + 1 };
    return variables[pick(seed, COUNT(variables))];
}

/* Constants are mostly variable numbers, so that values often serve as indirect names. */
static struct instruction any_instruction(uint64_t *seed)
{
    struct instruction in = { .op = pick(seed, 5) ? pick(seed, OP_COUNT) : PUSH };
    in.result = any_variable(seed);
    in.count = ops[in.op].fewest + (int)pick(seed, ops[in.op].most - ops[in.op].fewest + 1);
    for (int i = 0; i < in.count; i++) {
        in.operands[i].is_variable = pick(seed, 3) > 0;
        const bool wild = !in.operands[i].is_variable && pick(seed, 5) == 0;
        in.operands[i].value = wild ? (int16_t)pick(seed, 0x10000) : any_variable(seed);
    }
    return in;
}

static void write_variable(FILE *source, int variable)
{
    if (variable == 0)
        fputs(" sp", source);
    else
        fprintf(source, " %c%d", variable < ZM_FIRST_GLOBAL ? 'l' : 'g',
                variable % ZM_FIRST_GLOBAL);
}

static void write_instruction(FILE *source, const struct instruction *in)
{
    fputs(ops[in->op].name, source);
    for (int i = 0; i < in->count; i++)
        if (in->operands[i].is_variable)
            write_variable(source, in->operands[i].value);
        else
            fprintf(source, " %d", in->operands[i].value);
    if (in->op <= LOAD) {
        fputs(" ->", source);
        write_variable(source, in->result);
    }
}

/* Branches go forwards, so the model can run each instruction as it is made up. */
static void write_program(uint64_t *seed, FILE *source, struct model *m)
{
    for (int at = 0, next = 0; at < LENGTH; at++) {
        struct instruction in;
        struct model after;
        int value;
        do {
            in = any_instruction(seed);
            after = *m;
            value = evaluate(&after, &in);
        } while (after.illegal);
        if (in.op <= LOAD)
            put(&after, in.result, value);

        fprintf(source, "; L%d: ", at);
        write_instruction(source, &in);
        int successor = at + 1;
        if (in.op >= INC_CHK) {
            const int target = at + 1 + (int)pick(seed, LENGTH - at < 4 ? LENGTH - at : 4);
            const bool when = pick(seed, 2);
            fprintf(source, " ?%sL%d", when ? "" : "~", target);
            successor = value == when ? target : successor;
        }
        if (at == next) {
            *m = after;
            next = successor;
        }
    }
    fprintf(source, "; L%d: show l1 l2 l3 g0 g1", LENGTH);
    for (int i = 0; i < m->depth; i++)
        fputs("; show sp", source);
}

START_TEST(random_programs_agree_with_the_model)
{
    uint64_t seed = 1;
    for (int program = 0; program < PROGRAMS; program++) {
        struct model m = { .depth = 0 };
        char text[8192], wanted[1024];
        FILE *source = fmemopen(text, sizeof text, "w");
        fprintf(source, "call_1n *R; %s; %s routine R %d", mix, program % 4 ? "" : "at SPARE;",
                LOCALS);
        write_program(&seed, source, &m);
        fputs("; pull &g0; quit", source);
        fclose(source);

        const int16_t *v = m.variables;
        int length = sprintf(wanted, "%d %d %d %d %d ", v[1], v[2], v[3], v[16], v[17]);
        while (m.depth > 0)
            length += sprintf(wanted + length, "%d ", get(&m, 0));
        /* The last pull shows that nothing more was left on the stack. */
        sprintf(wanted + length, "[warning: stack underflow]");

        load(5, text);
        while (zm_run(rig.zm, 1 + (int)pick(&seed, 50)) == ZM_RUNNING)
            continue;
        ck_assert_msg(strcmp(rig.log, wanted) == 0, "%s\ngave %s\nnot  %s", text, rig.log, wanted);
    }
}
END_TEST

void add_model_tests(TCase *tests)
{
    tcase_add_test(tests, random_programs_agree_with_the_model);
}

#include "zmachine/debug/symbols.h"

#include <stdlib.h>

#include "zmachine/bytes.h"

static int compare(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

static int compare_routines(const void *first, const void *second)
{
    const struct zm_routine *a = first, *b = second;
    return compare(a->address, b->address);
}

static int compare_statements(const void *first, const void *second)
{
    const struct zm_statement *a = first, *b = second;
    return a->address != b->address ? compare(a->address, b->address) : compare(a->order, b->order);
}

static bool is_sound_place(const struct zm_symbols *symbols, struct zm_place place)
{
    return place.line == 0 || place.file < symbols->file_count;
}

/* In versions 6 and 7, Inform leaves the routines' offset (1.2.3) out of its addresses. That shows
 * in its first routine, which it always puts at the start of high memory. */
static void add_routine_offset(struct zm_symbols *symbols, const struct zm_story *story)
{
    const uint32_t offset = 8U * read_be16(story->bytes + ZM_HEADER_ROUTINE_OFFSET);
    if ((story->version != 6 && story->version != 7) ||
        symbols->routines[0].address + offset != read_be16(story->bytes + ZM_HEADER_HIGH_BASE))
        return;
    for (size_t i = 0; i < symbols->routine_count; i++)
        symbols->routines[i].address += offset;
    for (size_t i = 0; i < symbols->statement_count; i++)
        symbols->statements[i].address += offset;
}

static bool settle_routines(struct zm_symbols *symbols, const struct zm_story *story,
                            struct zm_error *err)
{
    if (symbols->routine_count == 0)
        return zm_fail(err, "it has no routines");
    qsort(symbols->routines, symbols->routine_count, sizeof *symbols->routines, compare_routines);
    add_routine_offset(symbols, story);
    uint32_t end = 0;
    for (size_t i = 0; i < symbols->routine_count; i++) {
        const struct zm_routine *routine = &symbols->routines[i];
        if (routine->address < end || routine->address >= story->size || routine->size == 0 ||
            routine->size > story->size - routine->address ||
            routine->local_count != story->bytes[routine->address] ||
            !is_sound_place(symbols, routine->place))
            return zm_fail(err, "the story has no routine like its %s",
                           symbols->names + routine->name);
        end = routine->address + routine->size;
    }
    return true;
}

/* A statement that compiled to nothing has the address of the next, which may run without it. So of
 * those at one address, only the last is kept. */
static bool settle_statements(struct zm_symbols *symbols, struct zm_error *err)
{
    struct zm_statement *all = symbols->statements;
    const size_t count = symbols->statement_count;
    if (count > 0)
        qsort(all, count, sizeof *all, compare_statements);
    symbols->statement_count = 0;
    for (size_t i = 0; i < count; i++) {
        if (!zm_symbols_routine(symbols, all[i].address) || !is_sound_place(symbols, all[i].place))
            return zm_fail(err, "its statement at 0x%x is in no routine or file", all[i].address);
        if (all[i].place.line != 0 && (i + 1 == count || all[i + 1].address != all[i].address))
            all[symbols->statement_count++] = all[i];
    }
    return true;
}

bool zm_symbols_settle(struct zm_symbols *symbols, const struct zm_story *story,
                       struct zm_error *err)
{
    return settle_routines(symbols, story, err) && settle_statements(symbols, err);
}

void zm_symbols_release(struct zm_symbols *symbols)
{
    free(symbols->names);
    free(symbols->files);
    free(symbols->routines);
    free(symbols->statements);
    *symbols = (struct zm_symbols){ 0 };
}

static int compare_with_routine(const void *key, const void *item)
{
    const uint32_t address = *(const uint32_t *)key;
    const struct zm_routine *routine = item;
    return address < routine->address ? -1 : address - routine->address >= routine->size;
}

const struct zm_routine *zm_symbols_routine(const struct zm_symbols *symbols, uint32_t address)
{
    return bsearch(&address, symbols->routines, symbols->routine_count, sizeof *symbols->routines,
                   compare_with_routine);
}

struct zm_place zm_symbols_place(const struct zm_symbols *symbols, const struct zm_routine *routine,
                                 uint32_t address)
{
    size_t after = 0; /* Becomes the first statement that starts after the address. */
    for (size_t end = symbols->statement_count; after < end;) {
        const size_t middle = after + (end - after) / 2;
        if (symbols->statements[middle].address <= address)
            after = middle + 1;
        else
            end = middle;
    }
    return after > 0 && symbols->statements[after - 1].address >= routine->address
               ? symbols->statements[after - 1].place
               : routine->place;
}

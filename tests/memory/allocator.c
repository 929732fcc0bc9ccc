#include "tests/memory/allocator.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { MAX_BLOCKS = 1 << 16 };

static struct shortage plan;
static bool counting, felt;
static long count;

/* Complemented, or a leak checker would take this list for a use of them. */
static size_t blocks[MAX_BLOCKS], block_count;

void shortage_begin(struct shortage shortage)
{
    plan = shortage;
    count = 0;
    block_count = 0;
    felt = false;
    counting = true;
}

bool shortage_end(void)
{
    const bool was_counting = counting;
    counting = false;
    return was_counting;
}

void shortage_continue(void)
{
    counting = true;
}

bool shortage_was_felt(void)
{
    return felt;
}

size_t shortage_leaks(void)
{
    return block_count;
}

static bool refuses(void)
{
    if (!counting || plan.first == 0 || ++count < plan.first || (felt && !plan.lasting))
        return false;
    /* It is said at once, since the process may be a worker that ends with _exit(). */
    if (!felt && getenv(SHORTAGE_VARIABLE))
        (void)!write(STDERR_FILENO, SHORTAGE_FELT, sizeof SHORTAGE_FELT - 1);
    felt = true;
    errno = ENOMEM;
    return true;
}

static void *remember(void *block)
{
    if (block_count == MAX_BLOCKS)
        abort();
    if (block && counting)
        blocks[block_count++] = ~(size_t)block;
    return block;
}

static void forget(const void *block)
{
    for (size_t i = block_count; block && i-- > 0;) {
        if (blocks[i] == ~(size_t)block) {
            blocks[i] = blocks[--block_count];
            return;
        }
    }
}

static void *moved(const void *old, void *block)
{
    if (block)
        forget(old);
    return remember(block);
}

/* NOLINTBEGIN(bugprone-reserved-identifier, bugprone-macro-parentheses): the linker's names. */
#define WRAP(name, parameters, result)    \
    void *__real_##name parameters;       \
    void *__wrap_##name parameters        \
    {                                     \
        return refuses() ? NULL : result; \
    }

/* clang-format off */
WRAP(malloc,       (size_t size),                      remember(__real_malloc(size)))
WRAP(calloc,       (size_t n, size_t size),            remember(__real_calloc(n, size)))
WRAP(strdup,       (const char *text),                 remember(__real_strdup(text)))
WRAP(strndup,      (const char *text, size_t size),    remember(__real_strndup(text, size)))
WRAP(realloc,      (void *old, size_t size),           moved(old, __real_realloc(old, size)))
WRAP(reallocarray, (void *old, size_t n, size_t size), moved(old, __real_reallocarray(old, n, size)))
/* clang-format on */

void __real_free(void *block);
void __wrap_free(void *block)
{
    forget(block);
    __real_free(block);
}

/* Thousands of plays cannot each wait for the disk. */
int __wrap_fsync(int fd)
{
    (void)fd;
    return 0;
}
/* NOLINTEND(bugprone-reserved-identifier, bugprone-macro-parentheses) */

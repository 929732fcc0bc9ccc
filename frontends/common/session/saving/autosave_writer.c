#include "frontends/common/session/saving/autosave_writer.h"

#include <signal.h>
#include <time.h>

#include "frontends/common/base/clock.h"

enum { PATIENCE_MS = 250, NAP_NS = 100000 };

static void swap(struct zm_buffer *one, struct zm_buffer *other)
{
    const struct zm_buffer held = *one;
    *one = *other;
    *other = held;
}

static void *write_until_idle(void *context)
{
    struct autosave_writer *writer = context;
    pthread_mutex_lock(&writer->lock);
    while (writer->waiting.size > 0) {
        swap(&writer->waiting, &writer->writing);
        writer->waiting.size = 0;
        writer->started_at = clock_now();
        pthread_mutex_unlock(&writer->lock);

        struct zm_error trouble = { .kind = ZM_ERROR_GENERAL };
        const bool written = slot_write(writer->slot, &writer->writing, &trouble);

        pthread_mutex_lock(&writer->lock);
        writer->failed = !written;
        writer->trouble = trouble;
    }
    writer->busy = false;
    pthread_mutex_unlock(&writer->lock);
    return NULL;
}

static void join(struct autosave_writer *writer)
{
    if (writer->joinable)
        pthread_join(writer->thread, NULL);
    writer->joinable = false;
}

/* Signals are for the event loop, so the thread starts with them blocked. If there can be no
 * thread, a slow write is better than none. */
static void start(struct autosave_writer *writer)
{
    sigset_t all, usual;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &usual);
    writer->joinable = pthread_create(&writer->thread, NULL, write_until_idle, writer) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    if (!writer->joinable)
        write_until_idle(writer);
}

void autosave_writer_submit(struct autosave_writer *writer, const struct slot *slot,
                            struct zm_buffer *file)
{
    pthread_mutex_lock(&writer->lock);
    const bool was_idle = !writer->busy;
    writer->busy = true;
    if (was_idle)
        writer->started_at = clock_now();
    swap(&writer->waiting, file);
    pthread_mutex_unlock(&writer->lock);
    zm_buffer_free(file);
    if (was_idle) {
        join(writer);
        writer->slot = slot;
        start(writer);
    }
}

void autosave_writer_keep_up(struct autosave_writer *writer)
{
    pthread_mutex_lock(&writer->lock);
    while (writer->waiting.size > 0 && clock_now() - writer->started_at < PATIENCE_MS) {
        pthread_mutex_unlock(&writer->lock);
        nanosleep(&(struct timespec){ .tv_nsec = NAP_NS }, NULL);
        pthread_mutex_lock(&writer->lock);
    }
    pthread_mutex_unlock(&writer->lock);
}

void autosave_writer_wait(struct autosave_writer *writer)
{
    join(writer);
    zm_buffer_free(&writer->waiting);
    zm_buffer_free(&writer->writing);
}

bool autosave_writer_is_busy(struct autosave_writer *writer)
{
    pthread_mutex_lock(&writer->lock);
    const bool busy = writer->busy;
    pthread_mutex_unlock(&writer->lock);
    return busy;
}

bool autosave_writer_has_failed(struct autosave_writer *writer, struct zm_error *err)
{
    pthread_mutex_lock(&writer->lock);
    const bool failed = writer->failed;
    if (failed)
        *err = writer->trouble;
    pthread_mutex_unlock(&writer->lock);
    return failed;
}

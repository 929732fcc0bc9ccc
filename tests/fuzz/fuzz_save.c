/* Quetzal saves and snapshots: each is loaded, and then played on from. A snapshot is an autosave
 * less its checksum, which would only keep changed ones out. */
#include "frontends/common/base/utf.h"
#include "frontends/common/session/saving/played_stories.h"
#include "frontends/common/session/saving/save_list.h"
#include "frontends/common/session/session_internal.h"
#include "frontends/files/file_facts.h"
#include "screen/serialiser.h"
#include "tests/fuzz/scripted_player.h"
#include "tests/fuzz/seeds/seeds.h"
#include "tests/fuzz/target.h"
#include "zmachine/bytes.h"

enum { CHUNK_HEADER = 8, FIRST_CHUNK = 12, MAX_CHUNKS = 16, MAX_GROWTH = 64 };

static size_t list_chunks(const struct iff_chunk *form, struct iff_chunk chunks[MAX_CHUNKS])
{
    size_t count = 0;
    for (size_t at = FIRST_CHUNK; count < MAX_CHUNKS && iff_chunk_at(form, at, &chunks[count]);)
        at += CHUNK_HEADER + (chunks[count++].size + 1) / 2 * 2;
    return count;
}

/* A screen's numbers take as many bytes as they need, so changing bytes seldom makes a large one.
 * This appends a copy in which one is at or near a power of two, as most of their limits are. */
static void mutate_number(const uint8_t *bytes, size_t size, unsigned *seed, struct zm_buffer *out)
{
    enum { GOES_ON = 0x80 };
    size_t start = (size_t)rand_r(seed) % size, end = start;
    while (start > 0 && bytes[start - 1] & GOES_ON)
        start--;
    while (end < size && bytes[end++] & GOES_ON)
        continue;
    const int number = INT_MAX >> rand_r(seed) % 30;
    const int choices[] = { number, number / 2 + 1, -(number / 2) - 1 };
    struct serialiser serialiser = { 0 };
    serialiser_number(&serialiser, choices[rand_r(seed) % 3], 0, 0);
    zm_buffer_append(out, bytes, start);
    zm_buffer_append(out, serialiser.out, serialiser.at);
    zm_buffer_append(out, bytes + end, size - end);
    free(serialiser.out);
}

static bool is_screen(const struct iff_chunk *chunk)
{
    return chunk->size > 0 && (iff_has_id(chunk, "Scrn") || iff_has_id(chunk, "Win6"));
}

/* Appends a changed copy. The change is within a chunk, and the lengths around it follow. */
static void mutate(const uint8_t *bytes, size_t size, unsigned *seed, struct zm_buffer *out)
{
    struct iff_chunk form, chunks[MAX_CHUNKS];
    const bool is_form = size >= FIRST_CHUNK && memcmp(bytes, "FORM", 4) == 0 &&
                         iff_open(bytes, size, &form, &last_error);
    const size_t count = is_form ? list_chunks(&form, chunks) : 0;
    if (count == 0) {
        const size_t room = size + MAX_GROWTH;
        uint8_t *copy = memcpy(zm_buffer_extend(out, room), bytes, size);
        out->size -= room - LLVMFuzzerMutate(copy, size, room);
        return;
    }
    /* Half of the time, none is chosen and the screen has its turn. */
    const size_t chosen = (size_t)rand_r(seed) % (2 * count), whole = iff_begin(out, "FORM");
    zm_buffer_append(out, bytes + CHUNK_HEADER, FIRST_CHUNK - CHUNK_HEADER);
    for (size_t i = 0; i < count; i++) {
        const size_t mark = iff_begin(out, (const char *)chunks[i].id);
        if (is_screen(&chunks[i]) && chosen >= count && rand_r(seed) % 2)
            mutate_number(chunks[i].data, chunks[i].size, seed, out);
        else if (i == chosen)
            mutate(chunks[i].data, chunks[i].size, seed, out);
        else
            zm_buffer_append(out, chunks[i].data, chunks[i].size);
        iff_end(out, mark);
    }
    iff_end(out, whole);
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed)
{
    const size_t start = sizeof(struct directions);
    const int choice = rand_r(&seed) % 8;
    if (size <= start || choice == 0)
        return LLVMFuzzerMutate(bytes, size, room);
    if (choice == 1) {
        LLVMFuzzerMutate(bytes, start, start);
        return size;
    }
    struct zm_buffer changed = { 0 };
    mutate(bytes + start, size - start, &seed, &changed);
    if (start + changed.size <= room) {
        memcpy(bytes + start, changed.bytes, changed.size);
        size = start + changed.size;
    }
    zm_buffer_free(&changed);
    return size;
}

static void describe(const uint8_t *bytes, size_t size)
{
    cJSON *facts = cJSON_CreateObject();
    (void)accepted(facts_describe_save(&(struct input_file){ .bytes = bytes, .size = size }, facts,
                                       &last_error));
    cJSON_Delete(facts);
}

/* This goes to the machine itself, as a session takes Quetzal only from a file. */
static bool restore(struct puppet *puppet, const uint8_t *bytes, size_t size)
{
    describe(bytes, size);
    return accepted(zm_restore(puppet->session->zm, bytes, size, &last_error));
}

static void list(const uint8_t *bytes, size_t size, int version)
{
    char *path;
    struct zm_buffer status = { 0 };
    require(played_stories_path_in(bytes, size, &path) && (!path || *path == '/'));
    require(played_stories_status_in(bytes, size, version, &status));
    require_utf8(utf8_string(&status));
    zm_buffer_free(&status);
    free(path);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static struct story_file files[SAVED_STORIES];
    const struct directions *directions = (const struct directions *)bytes;
    if (size < sizeof *directions)
        return 0;
    bytes += sizeof *directions;
    size -= sizeof *directions;

    const int story = directions->story % SAVED_STORIES;
    if (!files[story].path)
        require(story_file_open(&files[story], saved_stories[story], &last_error));
    struct listed_save listed = { .folder = SAVES_OWN };
    (void)save_list_describe(bytes, size, &files[story].story, &listed);
    require(strlen(listed.place) < sizeof listed.place && !strchr(listed.place, '\n'));
    list(bytes, size, files[story].story.version);
    struct puppet puppet;
    require(puppet_open(&puppet, &files[story], directions));
    if (iff_is_form(bytes, size, "IFZS")
            ? restore(&puppet, bytes, size)
            : accepted(session_resume(puppet.session, bytes, size, &last_error))) {
        puppet_run(&puppet);
        puppet_act(&puppet, directions);
    }
    puppet_close(&puppet);
    return 0;
}

/* millipoint-test record: plays a file of commands and writes a test of what each shows. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/playback.h"
#include "frontends/regress/script/screens_writer.h"
#include "frontends/regress/view/output_lines.h"

struct recording {
    const struct test_request *request;
    struct path folder; /* The absolute folder of the output, ending with a slash. */
    struct zm_buffer out;
    struct zm_buffer status; /* The last turn's. */
    bool owes_status;        /* That has not been written. */

    /* Kept until the end, so that a recording which fails replaces nothing. */
    struct zm_buffer *pictures;
    size_t picture_count;
};

static bool write_settings(struct recording *recording, struct headless_player *player,
                           struct zm_error *err)
{
    const struct headless_setup *setup = &recording->request->setup;
    struct zm_buffer *out = &recording->out;
    if (!screens_find_folder(recording->request->output, &recording->folder, err) ||
        !screens_write_settings(setup, recording->request->output, out, err))
        return false;
    if (setup->in_pixels && !recording->request->records_output)
        zm_buffer_format(out, "fonts %s\n", pixel_renderer_fonts(headless_renderer(player)));
    for (size_t i = 0; i < recording->request->mask_count; i++)
        zm_buffer_format(out, "mask %s\n", recording->request->masks[i]);
    zm_buffer_append_text(out, "\n");
    return true;
}

static bool name_picture(const struct recording *recording, const char *folder, size_t index,
                         struct path *path, struct zm_error *err)
{
    char stem[NAME_MAX + 1];
    path_stem(recording->request->output, stem, sizeof stem);
    return path_format(path, err, "%s%s.pictures/%03zu.png", folder, stem, index);
}

static bool take_picture(struct recording *recording, struct headless_player *player,
                         struct zm_error *err)
{
    struct path name;
    if (!name_picture(recording, "", recording->picture_count, &name, err))
        return false;
    zm_buffer_format(&recording->out, "picture \"%s\"\n", name.name);

    /* The writer reserves room for the worst case, so a copy of the exact size is kept. */
    struct zm_buffer png = { 0 }, kept = { 0 };
    const bool drawn =
        pixel_renderer_png(headless_renderer(player), headless_screen(player), &png, err);
    if (drawn)
        zm_buffer_append(&kept, png.bytes, png.size);
    zm_buffer_free(&png);
    recording->pictures = array_grow(recording->pictures, recording->picture_count, sizeof kept);
    recording->pictures[recording->picture_count++] = kept;
    return drawn && (!kept.failed || zm_fail_no_memory(err));
}

/* Whether two status lines are the same, but perhaps for a last number that has gone up by one. */
static bool only_counts_on(const char *before, const char *after)
{
    size_t at = 0;
    while (before[at] && before[at] == after[at])
        at++;
    if (before[at] == after[at])
        return true;
    while (at > 0 && isdigit((unsigned char)before[at - 1]))
        at--;
    if (!isdigit((unsigned char)before[at]) || !isdigit((unsigned char)after[at]))
        return false;
    char *old_rest, *new_rest;
    return strtoul(before + at, &old_rest, 10) + 1 == strtoul(after + at, &new_rest, 10) &&
           strcmp(old_rest, new_rest) == 0 && !strpbrk(new_rest, "0123456789");
}

/* A check at every turn would be a quarter of the file, and mostly a count of moves. A wrong count
 * still shows at the next check, and the last turn always has one. */
static void note_status(struct recording *recording, const struct headless_player *player)
{
    struct zm_buffer status = { 0 };
    output_lines_write_status(player, &status);
    const char *before = recording->status.size > 0 ? string_of(&recording->status) : "|\n";
    const bool is_news = !only_counts_on(before, string_of(&status));
    if (is_news)
        zm_buffer_format(&recording->out, "status\n%s", string_of(&status));
    recording->owes_status = !is_news && strcmp(string_of(&status), "|\n") != 0;
    zm_buffer_free(&recording->status);
    recording->status = status;
}

static bool note_screen(void *context, struct headless_player *player, const char *command,
                        struct zm_error *err)
{
    struct recording *recording = context;
    if (command)
        screens_write_command(command, &recording->out);
    else if (!write_settings(recording, player, err))
        return false;
    if (recording->request->records_output || !output_lines_are_in_view(player)) {
        zm_buffer_append_text(&recording->out, "output\n");
        output_lines_write(player, false, &recording->out);
    }
    if (recording->request->records_output) {
        note_status(recording, player);
        return true;
    }
    zm_buffer_append_text(&recording->out, "screen\n");
    row_write_all(headless_view(player), whole_view(headless_view(player)), true, &recording->out);
    return !headless_renderer(player) || take_picture(recording, player, err);
}

static bool finish(void *context, struct headless_player *player, struct zm_error *err)
{
    struct recording *recording = context;
    for (size_t i = 0; i < recording->picture_count; i++) {
        const struct zm_buffer *png = &recording->pictures[i];
        struct path path;
        if (!name_picture(recording, recording->folder.name, i, &path, err) ||
            !file_make_parent_folders(path.name, err) ||
            !file_write(path.name, png->bytes, png->size, err))
            return false;
    }
    if (recording->owes_status)
        zm_buffer_format(&recording->out, "status\n%s", string_of(&recording->status));
    zm_buffer_append_text(&recording->out, headless_has_ended(player) ? "ended\n" : "");
    const char *contents = string_of(&recording->out);
    return file_write(recording->request->output, contents, recording->out.size, err);
}

enum exit_status record_command_run(const struct test_request *request)
{
    struct recording recording = { .request = request };
    const enum exit_status status = playback_run(
        request, &(struct playback_observer){ true, true, note_screen, finish, &recording });
    for (size_t i = 0; i < recording.picture_count; i++)
        zm_buffer_free(&recording.pictures[i]);
    free(recording.pictures);
    zm_buffer_free(&recording.out);
    zm_buffer_free(&recording.status);
    return status;
}

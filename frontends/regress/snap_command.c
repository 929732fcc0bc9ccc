/* millipoint-test snap: plays a file of commands and writes the last screen in a chosen format. */
#include <stdio.h>
#include <unistd.h>

#include "frontends/common/session/model_json.h"
#include "frontends/regress/playback.h"
#include "frontends/regress/view/isis_view.h"

struct snapshot {
    const struct test_request *request;
    struct zm_buffer out;
};

static void write_rows(const struct cell_view *view, bool styled, struct zm_buffer *out)
{
    for (int row = 0; row < view->rows; row++) {
        if (styled)
            row_write(view->cells[row], view->columns, true, out);
        else
            cell_view_row_text(view, row, out);
        zm_buffer_append_text(out, "\n");
    }
}

static bool write_screen(struct headless_player *player, enum snap_format format,
                         struct zm_buffer *out, struct zm_error *err)
{
    if (format == FORMAT_PNG)
        return pixel_renderer_png(headless_renderer(player), headless_screen(player), out, err);
    if (format == FORMAT_ISIS)
        return isis_view_write(headless_view(player), out, err);
    if (format == FORMAT_WORLD)
        model_json_write_world(headless_world(player, WORLD_OFFERS), out);
    else if (format == FORMAT_JSON)
        model_json_write(headless_screen(player), false, out);
    else
        write_rows(headless_view(player), format == FORMAT_STYLED, out);
    return true;
}

static bool finish(void *context, struct headless_player *player, struct zm_error *err)
{
    struct snapshot *snapshot = context;
    const struct test_request *request = snapshot->request;
    struct zm_buffer *out = &snapshot->out;
    if (!write_screen(player, request->format, out, err))
        return false;

    const char *bytes = string_of(out);
    if (request->output)
        return file_write(request->output, bytes, out->size, err);
    return fwrite(bytes, 1, out->size, stdout) == out->size ||
           fail_with_errno(err, "standard output");
}

enum exit_status snap_command_run(const struct test_request *request)
{
    const bool is_binary = request->format == FORMAT_PNG || request->format == FORMAT_ISIS;
    if (is_binary && !request->output && isatty(STDOUT_FILENO))
        return options_report_error(EXIT_UNUSABLE,
                                    "that format would garble the terminal; give -o FILE");
    struct snapshot snapshot = { .request = request };
    const enum exit_status status = playback_run(
        request, &(struct playback_observer){ .finish = finish, .context = &snapshot });
    zm_buffer_free(&snapshot.out);
    return status;
}

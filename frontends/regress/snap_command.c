/* millipoint-test snap */
#include <stdio.h>
#include <unistd.h>

#include "frontends/regress/playback.h"
#include "frontends/regress/view/isis_view.h"
#include "frontends/regress/view/model_json.h"

struct snapshot {
    const struct request *request;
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

static bool write_screen(struct stage *stage, enum snap_format format, struct zm_buffer *out,
                         struct zm_error *err)
{
    if (format == FORMAT_PNG)
        return easel_png(stage_easel(stage), stage_screen(stage), out, err);
    if (format == FORMAT_ISIS)
        return view_isis_write(stage_view(stage), out, err);
    if (format == FORMAT_JSON && stage_version(stage) == 6)
        model_json_write_scene(stage_screen(stage), out);
    else if (format == FORMAT_JSON)
        model_json_write(stage_screen(stage), out);
    else
        write_rows(stage_view(stage), format == FORMAT_STYLED, out);
    return true;
}

static bool finish(void *context, struct stage *stage, struct zm_error *err)
{
    struct snapshot *snapshot = context;
    const struct request *request = snapshot->request;
    struct zm_buffer *out = &snapshot->out;
    if (!write_screen(stage, request->format, out, err))
        return false;

    const char *bytes = text_of(out);
    if (request->output)
        return file_write(request->output, bytes, out->size, err);
    return fwrite(bytes, 1, out->size, stdout) == out->size ||
           fail_with_errno(err, "standard output");
}

enum exit_status command_snap(const struct request *request)
{
    const bool is_binary = request->format == FORMAT_PNG || request->format == FORMAT_ISIS;
    if (is_binary && !request->output && isatty(STDOUT_FILENO))
        return report_error(EXIT_UNUSABLE, "that format would garble the terminal; give -o FILE");
    struct snapshot snapshot = { .request = request };
    const enum exit_status status = play_commands(
        request, &(struct playback_observer){ .finish = finish, .context = &snapshot });
    zm_buffer_free(&snapshot.out);
    return status;
}

#include "frontends/fb/render/canvas_sizing.h"

#include "frontends/common/session/size_probe.h"

bool canvas_sizing_prepare(struct canvas *canvas, struct layout_request *request,
                           const struct story_file *file, struct session_frontend *frontend)
{
    frontend->display.proportional = frontend->bold_input = true;
    frontend->display.light = canvas_theme(canvas)->light;
    const struct size_limits limits = size_probe_run(file, frontend->display);
    request->least = limits.least;
    if (!canvas_set_story(canvas, file) || !canvas_fit(canvas, request))
        return false;
    frontend->display.columns = canvas_layout(canvas)->columns;
    frontend->display.rows = canvas_layout(canvas)->rows;
    frontend->metrics = &canvas_type(canvas)->metrics;
    frontend->graphics = canvas_graphics(canvas);
    if (!frontend->graphics) /* In units of pixels, a story may have other limits. */
        frontend->limits = limits;
    return true;
}

bool canvas_sizing_fit(struct canvas *canvas, const struct layout_request *request,
                       struct session *session)
{
    if (!canvas_fit(canvas, request))
        return false;
    const struct layout *layout = canvas_layout(canvas);
    session_resize(session, layout->columns, layout->rows, &canvas_type(canvas)->metrics);
    return true;
}

bool canvas_sizing_fit_prompt(struct canvas *canvas, struct layout_request *request,
                              struct session *session)
{
    while (size_probe_fit_prompt(&request->least, session_screen(session)))
        if (!canvas_sizing_fit(canvas, request, session))
            return false;
    return true;
}

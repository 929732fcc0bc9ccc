/* millipoint-file convert: reads a file of one format and writes it in another. */
#include <sys/stat.h>

#include "frontends/common/base/files.h"
#include "frontends/common/formats/futureos_icon.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/common/formats/symbos/sgx.h"
#include "frontends/files/embedded_picture.h"
#include "frontends/files/file_commands.h"
#include "zmachine/story/story.h"

struct conversion {
    const struct file_request *request;
    struct input_file input;
    struct zm_buffer out;
};

static bool copy(struct conversion *job, const uint8_t *bytes, size_t size)
{
    zm_buffer_append(&job->out, bytes, size);
    return true;
}

static bool refuse(const struct conversion *job, const char *wanted, struct zm_error *err)
{
    return zm_fail(err, "there is no %s in it (%s)", wanted, input_file_kind_name(job->input.kind));
}

/* Releases `old`, and returns the image that was made from it. */
static pixman_image_t *replace(pixman_image_t *old, pixman_image_t *made)
{
    pixman_image_unref(old);
    return made;
}

static pixman_image_t *whole_image(const struct conversion *job, struct zm_error *err)
{
    if (job->request->window.wanted) {
#ifdef HAVE_TYPE
        return window_picture(&job->input, &job->request->window, err);
#else
        zm_set_error(err, "this build has no fonts, so it cannot draw a window");
        return NULL;
#endif
    }
    return job->request->extract_icon ? icon_to_image(&job->input.header.icon, err)
                                      : embedded_picture_find(&job->input, err);
}

static pixman_image_t *wanted_image(const struct conversion *job, struct zm_error *err)
{
    const struct file_request *request = job->request;
    pixman_image_t *image = whole_image(job, err);
    return image && request->has_area ? replace(image, image_crop(image, request->area, err))
                                      : image;
}

static bool to_png(struct conversion *job, struct zm_error *err)
{
    pixman_image_t *image = wanted_image(job, err);
    if (!image)
        return false;
    const bool done = png_file_write(image, &job->out, err);
    pixman_image_unref(image);
    return done;
}

/* Releases the image. It is NULL if making it failed. */
static bool to_pens(struct conversion *job, pixman_image_t *image,
                    void (*write)(const struct pen_picture *picture, struct zm_buffer *out),
                    struct zm_error *err)
{
    if (!image)
        return false;
    const int asked = job->request->pen_count;
    struct pen_picture picture;
    const bool done =
        pens_from_image(&picture, image, symbos_palette, asked ? asked : MANY_PENS, err);
    if (done && !asked)
        pens_economise(&picture);
    if (done)
        write(&picture, &job->out);
    pens_free(&picture);
    pixman_image_unref(image);
    return done;
}

static bool to_sgx(struct conversion *job, struct zm_error *err)
{
    return to_pens(job, wanted_image(job, err), sgx_write, err);
}

static bool to_icn(struct conversion *job, struct zm_error *err)
{
    pixman_image_t *image = wanted_image(job, err);
    return image && to_pens(job, replace(image, image_fit(image, ICN_SIDE, ICN_SIDE, err)),
                            sgx_write_icon, err);
}

static bool to_jpeg(struct conversion *job, struct zm_error *err)
{
    struct blorb_picture cover;
    if (job->input.kind != KIND_BLORB)
        return refuse(job, "JPEG", err);
    if (!embedded_picture_cover(&job->input, &cover, err))
        return false;
    return cover.format == BLORB_JPEG ? copy(job, cover.bytes, cover.size)
                                      : zm_fail(err, "its cover is a PNG, not a JPEG");
}

static bool to_text(struct conversion *job, struct zm_error *err)
{
    if (job->request->extract_icon)
        return icon_to_text(&job->input.header.icon, &job->out, err);
    return input_file_is_wrapped(&job->input) || job->input.kind == KIND_TEXT
               ? copy(job, job->input.bytes, job->input.size)
               : refuse(job, "text", err);
}

static bool to_story(struct conversion *job, struct zm_error *err)
{
    struct zm_story story;
    return zm_story_open(job->input.bytes, job->input.size, &story, err) &&
           copy(job, story.bytes, story.size);
}

static bool to_sheet(struct conversion *job, enum sheet_format format, struct zm_error *err)
{
    const struct input_file *input = &job->input;
    if (input->kind != KIND_ISIS && input->kind != KIND_TEXT && input->kind != KIND_UNKNOWN)
        return refuse(job, "sheet", err);
    return sheet_convert(input->bytes, input->size, &job->request->keys, format, &job->out, err);
}

static bool to_isis(struct conversion *job, struct zm_error *err)
{
    return to_sheet(job, SHEET_ISIS, err);
}

static bool to_csv(struct conversion *job, struct zm_error *err)
{
    return to_sheet(job, SHEET_CSV, err);
}

static bool to_json(struct conversion *job, struct zm_error *err)
{
    return to_sheet(job, SHEET_JSON, err);
}

/* The options that mean something for a kind of output. */
enum takes {
    TAKES_ICON = 1 << 0,
    TAKES_AREA = 1 << 1,
    TAKES_COLOURS = 1 << 2,
    TAKES_KEYS = 1 << 3,
    TAKES_WINDOW = 1 << 4,
};

static const struct target {
    const char *extensions;
    bool (*make)(struct conversion *job, struct zm_error *err);
    unsigned takes;
    enum file_kind kind; /* The kind of input that is in this format already, if any is. */
} targets[] = {
    { "png", to_png, TAKES_WINDOW | TAKES_ICON | TAKES_AREA, KIND_PNG },
    { "sgx", to_sgx, TAKES_WINDOW | TAKES_ICON | TAKES_AREA | TAKES_COLOURS, KIND_SGX },
    { "icn", to_icn, TAKES_ICON | TAKES_AREA | TAKES_COLOURS, KIND_UNKNOWN },
    { "jpg jpeg", to_jpeg, 0, KIND_UNKNOWN },
    { "txt", to_text, TAKES_ICON, KIND_TEXT },
    { STORY_EXTENSIONS, to_story, 0, KIND_UNKNOWN },
    { "isis", to_isis, TAKES_KEYS, KIND_ISIS },
    { "csv", to_csv, TAKES_KEYS, KIND_TEXT },
    { "json", to_json, TAKES_KEYS, KIND_UNKNOWN },
};

static const struct target *find_target(const char *path)
{
    for (size_t i = 0; i < sizeof targets / sizeof *targets; i++)
        if (input_file_has_extension(path, targets[i].extensions))
            return &targets[i];
    return NULL;
}

static unsigned options_given(const struct file_request *request)
{
    return (request->extract_icon ? TAKES_ICON : 0U) | (request->has_area ? TAKES_AREA : 0U) |
           (request->window.wanted ? TAKES_WINDOW : 0U) |
           (request->pen_count ? TAKES_COLOURS : 0U) |
           (request->keys.password || request->keys.machine_id ? TAKES_KEYS : 0U);
}

static bool check_options(const struct file_request *request, const struct target *target,
                          struct zm_error *err)
{
    static const char *const names[] = { "--extract-icon", "--area", "--colours",
                                         "--password or --machine-id", "--window" };
    const unsigned stray = options_given(request) & ~(target ? target->takes : 0);
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (stray & 1U << i)
            return zm_fail(err, "%s: this kind of file takes no %s", request->out, names[i]);
    return true;
}

static bool make_contents(struct conversion *job, struct zm_error *err)
{
    const struct file_request *request = job->request;
    const struct input_file *input = &job->input;
    const struct target *target = find_target(request->out);
    if (!check_options(request, target, err))
        return false;
    if ((request->window.theme || request->window.font) && !request->window.wanted)
        return zm_fail(err, "--theme and --font need --window");
    if (request->extract_icon && !input->header.futureos)
        return zm_fail(err, "%s: it has no FutureOS header, and so no icon", request->in);

    /* When only a header is added or stripped, the contents are copied unchanged. */
    const bool rewraps = input_file_is_wrapped(input) || cpc_header_is_wanted(&request->header);
    const bool same_kind = !target || (target->kind == input->kind && input->kind != KIND_UNKNOWN);
    if (rewraps && same_kind && options_given(request) == 0)
        return copy(job, input->bytes, input->size);
    if (!target)
        return zm_fail(err, "%s: its extension does not say what to make; try --help",
                       request->out);
    return target->make(job, err) || zm_blame(err, request->in);
}

/* Room for the header has been left at the start of the output. */
static bool fill_in_header(struct conversion *job, struct zm_error *err)
{
    const struct file_request *request = job->request;
    struct amsdos_header header =
        job->input.has_header ? job->input.header : cpc_header_default(request->out);
    const size_t length = job->out.size - AMSDOS_HEADER_SIZE;
    if (length > AMSDOS_MAX_LENGTH)
        return zm_fail(err, "%s: too large for a CPC header: the limit is 16 MB", request->in);
    header.length = (uint32_t)length;
    if (!cpc_header_apply(&header, &request->header, err))
        return false;
    amsdos_write(&header, job->out.bytes);
    return true;
}

static bool make_file(struct conversion *job, struct zm_error *err)
{
    const bool wraps = cpc_header_is_wanted(&job->request->header);
    if (wraps)
        zm_buffer_extend(&job->out, AMSDOS_HEADER_SIZE);
    return make_contents(job, err) && (!job->out.failed || zm_fail_no_memory(err)) &&
           (!wraps || fill_in_header(job, err));
}

bool convert_command_run(const struct file_request *request, struct zm_error *err)
{
    struct stat existing;
    if (!request->force && lstat(request->out, &existing) == 0)
        return zm_fail(err, "%s: it exists already; --force replaces it", request->out);

    struct conversion job = { .request = request };
    const bool unpacks = !cpc_header_is_wanted(&request->header);
    const bool done = input_file_open(&job.input, request->in, unpacks, err) &&
                      make_file(&job, err) &&
                      file_write(request->out, job.out.bytes, job.out.size, err);
    input_file_close(&job.input);
    zm_buffer_free(&job.out);
    return done;
}

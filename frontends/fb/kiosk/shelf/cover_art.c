#include "frontends/fb/kiosk/shelf/cover_art.h"

#include <string.h>

#include "frontends/common/base/log.h"
#include "frontends/common/formats/futureos_icon.h"
#include "frontends/common/formats/jpeg_file.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/common/formats/story_file.h"
#include "frontends/common/formats/story_metadata.h"
#include "frontends/common/formats/symbos/sgx.h"

enum { LARGEST_PICTURE_FILE = 16 * 1024 * 1024 };
enum { MIN_TITLE_WIDTH = 160, MIN_TITLE_HEIGHT = 100 };

pixman_image_t *cover_art_decode(const uint8_t *bytes, size_t size, struct zm_error *err)
{
    if (!amsdos_unwrap(&bytes, &size, err))
        return NULL;
    if (png_file_recognise(bytes, size))
        return png_file_read(bytes, size, err);
    if (jpeg_file_recognise(bytes, size))
        return jpeg_file_read(bytes, size, err);
    if (!sgx_recognise(bytes, size) && !sgx_resembles(bytes, size)) {
        zm_set_error(err, "not a PNG, JPEG or SymbOS picture");
        return NULL;
    }
    struct pen_picture pens = { 0 };
    pixman_image_t *image =
        sgx_read(bytes, size, &pens, err) ? pens_to_image(&pens, symbos_palette, err) : NULL;
    pens_free(&pens);
    return image;
}

static pixman_image_t *decode_or_log(const uint8_t *bytes, size_t size, const char *path)
{
    struct zm_error err;
    pixman_image_t *image = cover_art_decode(bytes, size, &err);
    if (!image)
        log_message("%s: the cover is left out: %s", path, err.message);
    return image;
}

static pixman_image_t *keepers_picture(const struct catalogue_entry *entry,
                                       const struct folder_listing *listing)
{
    const struct listed_file *file =
        entry->cover ? entry->cover : folder_listing_picture_for(listing, entry->file->name);
    if (!file || file == entry->file)
        return NULL;
    struct zm_error err;
    struct path path;
    struct zm_buffer contents = { 0 };
    pixman_image_t *image = NULL;
    if (folder_listing_path(listing, file, &path, &err) &&
        file_read(path.name, LARGEST_PICTURE_FILE, &contents, &err))
        image = decode_or_log(contents.bytes, contents.size, path.name);
    else
        log_message("%s", err.message);
    zm_buffer_free(&contents);
    return image;
}

static pixman_image_t *blorb_art(const struct story_file *file)
{
    struct zm_error logged_already;
    struct story_metadata metadata;
    const struct zm_buffer *source = story_file_described_by(file);
    story_metadata_read(source->bytes, source->size, &metadata, &logged_already);
    pixman_image_t *image =
        metadata.has_cover ? decode_or_log(metadata.cover.bytes, metadata.cover.size, file->path)
                           : NULL;
    story_metadata_free(&metadata);
    return image;
}

static bool picture_at(const struct blorb *blorb, size_t index, struct blorb_picture *picture)
{
    const struct blorb_resource resource = blorb_resource_at(blorb, index);
    return strcmp(resource.usage, "Pict") == 0 && blorb_picture_in(&resource.chunk, picture) &&
           picture->format != BLORB_RECTANGLE && picture->width >= MIN_TITLE_WIDTH &&
           picture->height >= MIN_TITLE_HEIGHT && !blorb_is_adaptive(blorb, resource.number);
}

/* Nothing marks a title picture. It is taken to be the first that is nearly as large as any. */
static pixman_image_t *title_art(const struct story_file *file)
{
    const struct blorb *blorb = story_file_resources(file);
    const size_t count = blorb ? blorb->resource_count : 0;
    struct blorb_picture picture;
    uint64_t largest = 0;
    for (size_t i = 0; i < count; i++)
        if (picture_at(blorb, i, &picture) && (uint64_t)picture.width * picture.height > largest)
            largest = (uint64_t)picture.width * picture.height;
    for (size_t i = 0; i < count; i++)
        if (picture_at(blorb, i, &picture) &&
            (uint64_t)picture.width * picture.height >= largest / 5 * 4)
            return decode_or_log(picture.bytes, picture.size, file->path);
    return NULL;
}

static pixman_image_t *icon_art(const struct zm_buffer *file)
{
    struct amsdos_header header;
    const bool has_icon = amsdos_recognise(file->bytes, file->size) &&
                          amsdos_read(file->bytes, file->size, &header, ZM_IGNORE_ERROR) &&
                          header.futureos;
    return has_icon ? icon_to_image(&header.icon, ZM_IGNORE_ERROR) : NULL;
}

static pixman_image_t *own_art(const char *path, enum cover_source *source)
{
    struct zm_error err;
    struct story_file file;
    if (!story_file_open(&file, path, &err)) {
        log_message("%s", err.message);
        return NULL;
    }
    pixman_image_t *image = blorb_art(&file);
    *source = COVER_BLORBS;
    if (!image && file.story.version == 6) {
        image = title_art(&file);
        *source = COVER_TITLE_ART;
    }
    if (!image) {
        image = icon_art(&file.contents);
        *source = COVER_ICON;
    }
    story_file_close(&file);
    return image;
}

pixman_image_t *cover_art_find(struct story_info *info, const struct folder_listing *listing)
{
    pixman_image_t *image = info->may_have_picture ? keepers_picture(info->entry, listing) : NULL;
    info->may_have_picture = image != NULL;
    info->cover.source = COVER_KEEPERS;
    if (!image && info->has_own_art) {
        image = own_art(info->story.path, &info->cover.source);
        info->has_own_art = image != NULL;
    }
    if (!image)
        info->cover.source = COVER_MADE;
    return image;
}

#include "tests/frontends/fb/kiosk/shelf/shelf_folder.h"

#include <stdio.h>

void put_story(const char *name)
{
    uint8_t story[TINY_STORY_SIZE];
    make_story(story, "260101");
    spill(name, story, sizeof story);
}

void put_buffer(const char *name, struct zm_buffer contents)
{
    spill(name, contents.bytes, contents.size);
    zm_buffer_free(&contents);
}

/* Only the stream moves, so that a sanitizer can still be heard. */
void capture_log(void)
{
    stderr = fopen(".log", "w");
    ck_assert_ptr_nonnull(stderr);
}

const char *logged(void)
{
    static char *text;
    free(text);
    fflush(stderr);
    return text = slurp(".log", NULL);
}

struct shelf *open_shelf(void)
{
    capture_log();
    struct shelf *shelf = shelf_open(".", &error);
    assert_done(shelf);
    return shelf;
}

const char *titles(struct shelf *shelf)
{
    static char all[1024];
    all[0] = '\0';
    const struct shelf_story *story;
    for (size_t i = 0; (story = shelf_story(shelf, i)); i++)
        snprintf(all + strlen(all), sizeof all - strlen(all), "%s%s", i ? "|" : "", story->title);
    return all;
}

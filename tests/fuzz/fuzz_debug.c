/* Inform's debugging files: read for one story, and then looked up at each of its addresses. */
#include "frontends/common/formats/debug_xml.h"
#include "frontends/common/formats/story_file.h"
#include "tests/fuzz/target.h"

static const struct zm_story *the_story(void)
{
    static struct story_file file;
    if (!file.path)
        require(story_file_open(&file, BUILD_DIR "/tests/stories/debug/paths.z5", &last_error));
    return &file.story;
}

static void require_place(const struct zm_symbols *symbols, struct zm_place place)
{
    if (place.line != 0) {
        require(place.file < symbols->file_count);
        require_utf8(symbols->names + symbols->files[place.file]);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const struct zm_story *story = the_story();
    struct zm_symbols symbols;
    if (!accepted(debug_xml_read(bytes, size, story, &symbols, &last_error)))
        return 0;
    for (size_t i = 0; i < symbols.routine_count; i++) {
        const struct zm_routine *routine = &symbols.routines[i];
        require_readable(story->bytes + routine->address, routine->size);
        require_utf8(symbols.names + routine->name);
        for (uint32_t local = 0; local < routine->local_count; local++)
            require_utf8(symbols.names + routine->locals[local]);
        for (uint32_t at = routine->address; at < routine->address + routine->size; at++) {
            require(zm_symbols_routine(&symbols, at) == routine);
            require_place(&symbols, zm_symbols_place(&symbols, routine, at));
        }
    }
    zm_symbols_release(&symbols);
    return 0;
}

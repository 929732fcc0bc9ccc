/* Seeds for the sheet target. */
#include "frontends/common/formats/sheet/squash.h"
#include "tests/frontends/common/formats/sheet/sample_sheet.h"
#include "tests/fuzz/seeds/seeds.h"
#include "tests/fuzz/unsquashed.h"

static const char *const tables[] = {
    "Title,Plays\r\n\"A \"\"B\"\", C\",-12.50\r\n'=x,1e3\r\n",
    "\xEF\xBB\xBFsep=;\nCaf\xC3\xA9;1,5\n",
    "a\tb\n\xE9\t2\n",
};

static void sow_squashed(const char *name, const void *bytes, size_t size)
{
    struct zm_buffer file = { 0 };
    struct squash_writer writer;
    zm_buffer_append(&file, (uint8_t[SQUASH_FILE_HEADER]){ "SQSH" }, SQUASH_FILE_HEADER);
    poke(file.bytes + 4, size);
    squash_begin(&writer, &file);
    squash_write(&writer, bytes, size);
    squash_end(&writer);
    sow_buffer(name, &file);
}

static void sow_isis(const struct zm_buffer *file)
{
    struct zm_buffer plain = { 0 };
    spell_out_streams(file->bytes, file->size, &plain);
    sow_numbered("sheet", &plain);
}

void sow_sheets(void)
{
    for (size_t i = 0; i < COUNT(tables); i++) {
        struct zm_buffer file = { 0 };
        zm_buffer_append(&file, tables[i], strlen(tables[i]));
        sow_isis(convert(file.bytes, file.size, NO_KEYS, SHEET_ISIS));
        sow_numbered("sheet", &file);
    }
    sow("sheet/utf-16", "\xFF\xFEx\0,\0y\0\n\0", 10);
    sow_copy("sheet/plays", SOURCE_DIR "/tests/fixtures/plays-1.csv");
    sow_squashed("sheet/squashed-csv", tables[0], strlen(tables[0]));

    const struct sheet_keys keys = { .password = SEED_PASSWORD };
    const struct zm_buffer *locked = convert(tables[0], strlen(tables[0]), keys, SHEET_ISIS);
    sow("sheet/locked", locked->bytes, locked->size);

    struct zm_buffer fixture = make_fixture((struct sheet_layout){ 0 });
    sow_isis(&fixture);
    sow_squashed("sheet/squashed-isis", fixture.bytes, fixture.size);
    zm_buffer_free(&fixture);
    fixture = make_fixture((struct sheet_layout){ .aligned = true, .marks = MARKS_EVERYWHERE });
    sow_buffer("sheet/aligned", &fixture);
}

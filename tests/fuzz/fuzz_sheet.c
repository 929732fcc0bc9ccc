/* Squash, Isis and CSV: each is read, and what it held is written in every format. */
#include "frontends/common/formats/sheet/isis.h"
#include "frontends/common/formats/sheet/sheet_csv.h"
#include "frontends/common/formats/sheet/sheet_load.h"
#include "frontends/files/sheet_json.h"
#include "tests/fuzz/seeds/seeds.h"
#include "tests/fuzz/target.h"
#include "tests/fuzz/unsquashed.h"

enum { MAX_REWRITTEN_CELLS = 64 };

static void require_json(const struct sheet *sheet)
{
    struct zm_buffer json = { 0 };
    sheet_write_json(sheet, &json);
    zm_buffer_append(&json, "", 1);
    require_utf8((const char *)json.bytes);
    zm_buffer_free(&json);
}

static void require_round_trip(const struct sheet *sheet)
{
    struct zm_buffer file = { 0 };
    struct sheet again = { 0 };
    if (accepted(isis_write(sheet, NULL, &file, &last_error))) {
        require(isis_read(file.bytes, file.size, NULL, &again, &last_error));
        require(again.columns.count == sheet->columns.count &&
                again.rows.count == sheet->rows.count);
        for (size_t i = 0; i < sheet_cell_count(sheet); i++)
            require(again.cells[i].type == sheet->cells[i].type);
    }
    sheet_release(&again);
    zm_buffer_free(&file);
}

static void try_file(const uint8_t *bytes, size_t size)
{
    const struct sheet_keys keys = { .password = SEED_PASSWORD };
    struct sheet sheet = { 0 };
    struct zm_buffer csv = { 0 };
    if (accepted(sheet_load(bytes, size, &keys, &sheet, &last_error)) &&
        sheet_cell_count(&sheet) <= MAX_REWRITTEN_CELLS) {
        sheet_write_csv(&sheet, &csv);
        require_json(&sheet);
        require_round_trip(&sheet);
    }
    zm_buffer_free(&csv);
    sheet_release(&sheet);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (!isis_recognise(bytes, size)) {
        try_file(bytes, size);
        return 0;
    }
    /* A buffer has room to spare, in which the sanitizer would miss a read past the end. */
    struct zm_buffer file = { 0 };
    squash_streams(bytes, size, &file);
    uint8_t *exact = memcpy(malloc(file.size), file.bytes, file.size);
    try_file(exact, file.size);
    free(exact);
    zm_buffer_free(&file);
    return 0;
}

#include "frontends/files/sheet_file.h"

#include "frontends/common/formats/sheet/isis.h"
#include "frontends/common/formats/sheet/sheet_csv.h"
#include "frontends/common/formats/sheet/sheet_load.h"
#include "frontends/files/sheet_json.h"

bool sheet_is_isis(const uint8_t *bytes, size_t size)
{
    return isis_recognise(bytes, size);
}

static bool describe_contents(const struct sheet *sheet, cJSON *facts)
{
    uint32_t filled = 0, formulas = 0;
    for (size_t i = 0; i < sheet_cell_count(sheet); i++) {
        filled += sheet->cells[i].type != SHEET_STRING || sheet->cells[i].text;
        formulas += sheet_holds_formula(&sheet->cells[i]);
    }
    if (sheet->title && !cJSON_AddStringToObject(facts, "title", sheet_string(sheet, sheet->title)))
        return false;
    return cJSON_AddNumberToObject(facts, "columns", sheet->columns.count) &&
           cJSON_AddNumberToObject(facts, "rows", sheet->rows.count) &&
           cJSON_AddNumberToObject(facts, "filled_cells", filled) &&
           cJSON_AddNumberToObject(facts, "formulas", formulas) &&
           cJSON_AddNumberToObject(facts, "fonts", sheet->font_count) &&
           cJSON_AddNumberToObject(facts, "constants", sheet->constant_count) &&
           cJSON_AddNumberToObject(facts, "overlays", sheet->overlay_count);
}

bool sheet_describe(const uint8_t *bytes, size_t size, const struct sheet_keys *keys, cJSON *facts,
                    struct zm_error *err)
{
    enum sheet_protection protection;
    if (!isis_read_protection(bytes, size, &protection, err))
        return false;
    if (!cJSON_AddNumberToObject(facts, "version", ISIS_VERSION) ||
        !cJSON_AddStringToObject(facts, "protection", isis_protection_name(protection)))
        return zm_fail_no_memory(err);
    if (!isis_protection_apply(keys, protection))
        return true;

    struct sheet sheet = { 0 };
    const bool ok = isis_read(bytes, size, keys, &sheet, err) &&
                    (describe_contents(&sheet, facts) || zm_fail_no_memory(err));
    sheet_release(&sheet);
    return ok;
}

static bool write_as(const struct sheet *sheet, const struct sheet_keys *keys,
                     enum sheet_format format, struct zm_buffer *out, struct zm_error *err)
{
    if (format == SHEET_ISIS)
        return isis_write(sheet, keys, out, err);
    if (format == SHEET_CSV)
        sheet_write_csv(sheet, out);
    else
        sheet_write_json(sheet, out);
    return !out->failed || zm_fail_no_memory(err);
}

bool sheet_convert(const uint8_t *bytes, size_t size, const struct sheet_keys *keys,
                   enum sheet_format format, struct zm_buffer *out, struct zm_error *err)
{
    struct sheet sheet = { 0 };
    const bool ok =
        sheet_load(bytes, size, keys, &sheet, err) && write_as(&sheet, keys, format, out, err);
    sheet_release(&sheet);
    return ok;
}

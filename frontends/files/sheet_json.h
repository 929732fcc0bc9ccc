/* Writes the whole of a sheet as JSON. */
#pragma once

#include "frontends/common/formats/sheet/sheet.h"

/* Appends it. As with any buffer, check `failed` afterwards. */
void sheet_write_json(const struct sheet *sheet, struct zm_buffer *out);

/* The commands of millipoint-file, info and convert, and the request that they take. */
#pragma once

#include <pixman.h>

#include "frontends/files/cpc_header.h"
#include "frontends/files/sheet_file.h"
#include "frontends/files/symbos_window_picture.h"

/* The command line. Its names are borrowed. */
struct file_request {
    const char *in, *out;
    struct sheet_keys keys;
    bool json, force, extract_icon;
    int pen_count; /* 0 for as few as the picture needs. */
    bool has_area;
    pixman_box32_t area;
    struct window_options window;
    struct header_options header;
};

/* Their errors name the file. */
bool info_command_run(const struct file_request *request, struct zm_error *err);
bool convert_command_run(const struct file_request *request, struct zm_error *err);

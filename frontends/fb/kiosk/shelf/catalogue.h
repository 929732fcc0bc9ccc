/* The keeper's sheet of titles and blurbs, matched to the files of its folder. */
#pragma once

#include "frontends/fb/kiosk/shelf/folder_listing.h"

/* The strings are as the cells have them, and NULL if there is no row. */
struct catalogue_entry {
    const struct listed_file *file;
    const struct listed_file *cover; /* May be NULL. */
    const char *title, *author, *headline, *blurb;
    const char *language, *age, *opening, *suggestions;
    const char *section; /* Never NULL. It is `section_length` bytes, and not a string. */
    size_t section_length;
    int minutes; /* 0 if it is not known. */
    bool start_here;
    double order;
    size_t section_rank; /* The place that its section's first file would have with no sections. */
    size_t row;          /* From 1; 0 for a file that the sheet does not mention. */
};

struct catalogue {
    struct catalogue_entry *entries; /* One for each file, in the order of the shelf: those in no
                                        section, and then each section. */
    size_t count;
    struct sheet_table *sheet;
};

/* Borrows the listing. A sheet or a row that cannot be used is logged and passed over, so it fails
 * only when out of memory. Release it in any case. */
bool catalogue_read(struct catalogue *catalogue, const struct folder_listing *listing);
void catalogue_release(struct catalogue *catalogue);

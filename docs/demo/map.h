! The MAP command: a grid of boxes in font 3, or in ASCII where font 3 is
! refused. Links come from the pages' own exits.

Constant MAP_SIDE = 3;
Constant LABEL_WIDTH = 7;       ! Six letters, and room for the player.

Constant FONT_NORMAL = 1;
Constant FONT_GRAPHICS = 3;
Constant FONT_FIXED = 4;

Array map_pages -->
    TitlePage   Motto       Riverbank
    Gutter      Cafe        Market
    Wood        LastPage    Footnote;

Array map_labels -->
    "Title"     "Quote"     "River"
    "Gutter"    "Café"      "Square"
    "Wood"      "End"       "Note";

Array map_text buffer LABEL_WIDTH;  ! Where a label is measured.
Global map_graphics;

[ Font number previous;
    @set_font number -> previous;
    return previous;
];

[ TextFont; if (~~Font(FONT_FIXED)) Font(FONT_NORMAL); ];

! Prints a piece of line, given its code in font 3 and its ASCII stand-in.
[ Stroke code ascii;
    if (~~map_graphics) { print (char) ascii; return; }
    Font(FONT_GRAPHICS);
    print (char) code;
    TextFont();
];

! Font 3 has two horizontals a pixel apart; the higher meets the top corners.
[ Rule length;    while (length-- > 0) Stroke(38, '-'); ];
[ TopRule length; while (length-- > 0) Stroke(39, '-'); ];

! Asks only whether an exit exists: running one might print its refusal.
[ Leads page way;
    return page has visited && page.way && metaclass(page.way) ~= String;
];

[ Label cell length;
    @output_stream 3 map_text;
    print (string) map_labels-->cell;
    @output_stream -3;
    length = map_text-->0;
    if (map_pages-->cell == location) style reverse;
    print (string) map_labels-->cell;
    if (map_pages-->cell == location) { print "."; length++; }
    spaces LABEL_WIDTH - length;
    style roman;
];

! Prints line 0, 1 or 2 of a box.
[ BoxLine cell line page;
    page = map_pages-->cell;
    if (page hasnt visited) { spaces LABEL_WIDTH + 2; return; }
    switch (line) {
      0: Stroke(47, '+');
        TopRule(LABEL_WIDTH / 2);
        if (page.n_to) Stroke(42, '+'); else TopRule(1);
        TopRule(LABEL_WIDTH / 2);
        Stroke(48, '+');
      1: if (page.w_to) Stroke(45, '|'); else Stroke(41, '|');
        Label(cell);
        if (Leads(page, e_to)) Stroke(44, '|'); else Stroke(40, '|');
      2: Stroke(46, '+');
        Rule(LABEL_WIDTH / 2);
        if (page.s_to) Stroke(43, '+'); else Rule(1);
        Rule(LABEL_WIDTH / 2);
        Stroke(49, '+');
    }
];

[ RowOfBoxes first gap line cell;
    for (line = 0 : line < 3 : line++) {
        for (cell = first : : cell++) {
            BoxLine(cell, line);
            if (cell == first + MAP_SIDE - 1) break;
            if (line == 1 && (Leads(map_pages-->cell, e_to)
                || Leads(map_pages-->(cell + 1), w_to))) Rule(gap);
            else spaces gap;
        }
        new_line;
    }
];

[ RowOfLinks first gap cell;
    for (cell = first : cell < first + MAP_SIDE : cell++) {
        if (cell > first) spaces LABEL_WIDTH / 2 + 1 + gap;
        spaces LABEL_WIDTH / 2 + 1;
        if (Leads(map_pages-->cell, s_to)) Stroke(41, '|'); else print " ";
    }
    new_line;
];

[ RowVisited first cell;
    for (cell = first : cell < first + MAP_SIDE : cell++)
        if (map_pages-->cell has visited) rtrue;
    rfalse;
];

[ MapSub gap first;
    gap = 3;
    if (ScreenWidth() < 36) gap = 1;
    map_graphics = Font(FONT_GRAPHICS);
    TextFont();
    for (first = 0 : first < MAP_SIDE * MAP_SIDE : first = first + MAP_SIDE) {
        if (~~RowVisited(first)) break;
        RowOfBoxes(first, gap);
        if (first + MAP_SIDE < MAP_SIDE * MAP_SIDE) RowOfLinks(first, gap);
    }
    Font(FONT_NORMAL);
    print_ret (italic) "North is up. You are the dot.";
];

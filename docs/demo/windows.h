! Type styles, colours, the status line and the quote box.

! Red, green and magenta read well on dark and on light backgrounds.
Constant INK_DEFAULT = 1;
Constant INK_RED = 3;
Constant INK_GREEN = 4;
Constant INK_MAGENTA = 7;

[ Ink colour;
    if ((HDR_TERPFLAGS->0) & 1) @set_colour colour 0;
];

[ Inked colour text;
    Ink(colour);
    print (string) text;
    Ink(INK_DEFAULT);
];

! Printing rules, used as: print (heavy) "text".
[ heavy text;   style bold; print (string) text; style roman; ];
[ italic text;  style underline; print (string) text; style roman; ];
[ red text;     style bold; Inked(INK_RED, text); style roman; ];
[ green text;   Inked(INK_GREEN, text); ];
[ magenta text; Inked(INK_MAGENTA, text); ];

[ Cursor row column; @set_cursor row column; ];

! Paints a run of the upper window and leaves the cursor one cell inside it.
[ Bar row column width;
    Cursor(row, column);
    spaces width;
    Cursor(row, column + 1);
];

! Fields drop out as the screen narrows. Room names have at most 20 letters.
[ DrawStatusLine width;
    width = ScreenWidth();
    @split_window 1;
    @set_window 1;
    style reverse;
    Bar(1, 1, width);
    print (name) location;
    if (width >= 66) {
        Cursor(1, width - 41);
        print "Last job: ", (string) last_job;
    }
    if (width >= 38) {
        Cursor(1, width - 12 - (location.number > 9));
        print "Page ", location.number, " of ", LAST_PAGE;
    } else {
        Cursor(1, width - 4 - (location.number > 9));
        print "p. ", location.number;
    }
    style roman;
    @set_window 0;
];

Constant QUOTE_TOP = 3;
Constant QUOTE_WIDTH = 30;
Array quote_lines table
    ""
    "Begin at the beginning ..."
    "and go on till you come"
    "to the end: then stop."
    "          -- Lewis Carroll"
    "";

Global quote_due;

! The box waits for the prompt, so the turn's text cannot scroll it away.
[ AfterPrompt;
    if (quote_due) DrawQuote();
    quote_due = false;
];

[ DrawQuote height left i;
    height = QUOTE_TOP - 1 + quote_lines-->0;
    if (ScreenWidth() < QUOTE_WIDTH || ScreenHeight() < 2 * height) return;
    left = (ScreenWidth() - QUOTE_WIDTH) / 2 + 1;
    @split_window height;
    @set_window 1;
    style reverse;
    for (i = 1 : i <= quote_lines-->0 : i++) {
        Bar(QUOTE_TOP - 1 + i, left, QUOTE_WIDTH);
        print " ", (string) quote_lines-->i;
    }
    style roman;
    @set_window 0;
    @split_window 1;
];

! The HELP menu. It stays in the upper window while its texts appear below.

Constant KEY_ENTER = 13;
Constant KEY_ESCAPE = 27;
Constant KEY_UP = 129;
Constant KEY_DOWN = 130;

Array menu_items table
    "How to play"
    "A gentle hint"
    "A firmer hint"
    "The answer"
    "About this story";

[ ShowItem item;
    @erase_window 0;
    print (heavy) menu_items-->item, "^^";
    switch (item) {
      1: "Type what you want to do in a few plain words, then press Enter.^^",
        (heavy) "EAST", " (or E), and likewise NORTH, SOUTH, WEST, UP and DOWN^",
        (heavy) "LOOK", " around again, or ", (heavy) "EXAMINE", " (or X) anything
        mentioned^",
        (heavy) "SIT ON", " or ", (heavy) "SIT IN", " things: this is your great
        gift^",
        (heavy) "TAKE", ", ", (heavy) "BUY", " or ", (heavy) "GIVE", " things; ",
        (heavy) "INVENTORY", " (or I) lists what you have^",
        (heavy) "TALK TO", " anyone, or ", (heavy) "ASK", " them ",
        (heavy) "ABOUT", " something^",
        (heavy) "MAP", ", ", (heavy) "HINT", ", UNDO, SAVE, RESTORE and QUIT^
        ^You cannot lose, and there is no hurry. Grandpa reads slowly.";
      2: print_ret (string) NextTask().gentle;
      3: print_ret (string) NextTask().firm;
      4: print_ret (string) NextTask().answer;
      5: print_ret (italic) Story, " was written by the Millipoint project, in
        Inform 6, as the interpreter's built-in story. The epigraph is from ",
        (italic) "Alice's Adventures in Wonderland", ".^
        ^A millipoint is 1/72000 of an inch. You are about a thousand of them
        across, and should not let anyone call you small.";
    }
];

[ DrawMenu chosen width item;
    width = ScreenWidth();
    @set_window 1;
    style reverse;
    Bar(1, 1, width);
    if (width >= 62) print "Help   Arrows or N/P: move   Enter: read   Q: back
        to story";
    else print "N/P move, Enter read, Q back";
    style roman;
    for (item = 1 : item <= menu_items-->0 : item++) {
        Cursor(item + 2, 2);
        if (item == chosen) print (red) "> ", (heavy) menu_items-->item;
        else print "  ", (string) menu_items-->item;
    }
    @set_window 0;
];

[ HelpSub count height chosen key;
    count = menu_items-->0;
    height = count + 3;
    @erase_window -1;
    @split_window height;
    chosen = 1;
    DrawMenu(chosen);       ! First, in case the text stops at a [MORE].
    ShowItem(chosen);
    do {
        DrawMenu(chosen);
        @read_char 1 -> key;
        switch (key) {
          KEY_DOWN, 'n', 'N': chosen = chosen % count + 1;
          KEY_UP, 'p', 'P': if (--chosen == 0) chosen = count;
          KEY_ENTER, ' ': ShowItem(chosen);
        }
    } until (key == KEY_ESCAPE or 'q' or 'Q');
    @erase_window -1;
    DrawStatusLine();
    <Look>;
];

! Two rooms that are not objects, and a thing to take, in the words that the including file gives.
! As some of Infocom's parsers do, it lets time pass when it refuses a thing that is not there.
Global moves; Global is_north;
Object hands; Object ground; Object -> thing;
Array line -> 80; Array words --> 21;
Default U_UMLAUT 157; Default E_ACUTE 170;

[ Describe;
    style bold; if (is_north) print "Upper Field"; else print "Lower Field"; style roman;
    print "^", (string) VIEW, "^";
];

[ Obey verb noun;
    if (verb == W_NORTH or W_SOUTH) {
        if (is_north == (verb == W_NORTH)) "No way.";
        is_north = ~~is_north;
    }
    if (verb == W_NORTH or W_SOUTH or W_LOOK) return Describe();
    if (verb == W_WAIT) "Tick.";
    if (noun == 0 || verb ~= W_EXAMINE or W_TAKE) { print "Pardon.^"; rfalse; }
    if (noun ~= W_THING or W_ADJECTIVE) { print "No ", (address) noun, " about.^"; rtrue; }
    if (verb == W_EXAMINE) "Plain.";
    if (thing in hands) "You have it.";
    move thing to hands;
    "Done.";
];

! As the German and French libraries do.
[ DropAccents i j;
    for (i = 2: i < line->1 + 2: i++) {
        if (line->i == E_ACUTE) line->i = 'e';
        if (line->i ~= U_UMLAUT) continue;
        for (j = ++(line->1) + 1: j > i: j--) line->j = line->(j - 1);
        line->i = 'u'; line->(i + 1) = 'e';
    }
];

[ Main i;
    print (string) VIEW, "^";
    line->0 = 70; words-->0 = $0A00;
    for (::) {
        print ">";
        line->1 = 0; words-->3 = 0;
        @aread line 0 -> i;
        DropAccents();
        @tokenise line words;
        if (Obey(words-->1, words-->3)) moves++;
    }
];

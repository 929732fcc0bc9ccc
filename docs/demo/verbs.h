! The story's own actions.

! Turns near-synonyms into Enter before any object sees them.
[ GamePreRoutine;
    if (action == ##Climb or ##JumpIn or ##JumpOn) <<Enter noun>>;
    if (action == ##Insert or ##PutOn && noun == player) <<Enter second>>;
    if (action == ##Enter && noun == player) "You are already on the spot.";
    if (action == ##JumpOver && noun == River or Clauses) <<Go s_obj>>;
    if (action == ##Swim && location == Riverbank) <<Enter River>>;
    if (action == ##Tie && second == Comma) <<Enter Comma>>;
    rfalse;
];

[ SitSub;
    if (location == LastPage) return Ending();
    "Where you sit is everything. Say SIT ON or SIT IN something.";
];

[ SitWithSub;
    if (noun == Clauses && second == Comma) <<Enter Comma>>;
    <<Enter noun>>;
];

! SIT BETWEEN takes any words at all: only three places have a between.
[ SitBetweenSub;
    switch (location) {
      Riverbank: <<Enter River>>;
      Cafe: <<Enter Slate>>;
      Gutter: <<Enter Clauses>>;
    }
    <<Sit>>;
];

[ StopSub;
    if (noun == River or LastLine or Clauses) <<Enter noun>>;
    if (noun == Comma) "Many have tried.";
    if (noun == nothing or Book) {
        if (location == Riverbank) <<Enter River>>;
        if (location == LastPage) return Ending();
        "Not yet. Not until page 32.";
    }
    "You are off duty as far as ", (the) noun, " goes.";
];

! BE A SEMICOLON and the like, for players who see the idea before the verb.
[ BecomeSub word;
    for (wn = consult_from : wn < consult_from + consult_words : ) {
        word = NextWord();
        if (word == 'semicolon' or 'semi-colon' && TestScope(Comma))
            <<Enter Comma>>;
        if (word == 'decimal' && location == Cafe) <<Enter Slate>>;
        if (word == 'wish') <<Wish>>;
        if (word == 'eye' && TestScope(Eye)) <<Enter Eye>>;
    }
    "What you are depends on where you SIT.";
];

[ TalkSub;
    if (noun == nothing && TestScope(Comma)) noun = Comma;
    if (noun == nothing) noun = Grandpa;
    if (noun == player) "You keep it short.";
    if (~~(noun ofclass Person)) "It isn't a speaking part.";
    noun.chat();
];

[ GreetSub; <<Talk>>; ];

[ UseSub;
    if (noun == Currant && TestScope(Eye)) return Eye.mend();
    if (noun == Penny && location == Cafe) <<Buy Bun>>;
    if (noun in player) "Say how: you might GIVE it to someone, or PUT it in
        something.";
    <<Enter noun>>;
];

[ PaySub;
    if (location == Cafe) <<Buy Bun>>;
    "Nobody here is selling anything.";
];

[ WishSub; "You wish you were on page 32. It is a start."; ];

[ ExitsSub; "From here you can go ", (string) location.ways, "."; ];

[ HintSub;
    print_ret (string) NextTask().gentle, " ",
        (italic) "(HELP has firmer hints.)";
];

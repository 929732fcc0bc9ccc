! What to do next, at three strengths for the menu and once in the comma's
! voice.

Class Task with gentle 0, firm 0, answer 0, nudge 0;

Task SetOut
  with  gentle "The last page is a long way off. The description of each page
            says which ways you can go.",
        firm "The book goes on to the east.",
        answer "Type EAST until you reach the river.";

Task StopRiver
  with  gentle "The sentence at the riverbank will not stop. What are you?",
        firm "A full stop works by sitting in the right place.",
        answer "At the riverbank, SIT IN THE SENTENCE. Then go SOUTH.",
        nudge "~It won't stop for me, I'm only a pause, it wants somebody
            firmer to sit in it, oh, here I go again,~";

Task FindPenny
  with  gentle "The town is south of the river. An asterisk there is trying to
            tell you something.",
        firm "An asterisk means a footnote, and footnotes are at the bottom of
            the page.",
        answer "From the town square go DOWN and TAKE THE PENNY.",
        nudge "~One ought to have a little money, travelling, and there's a
            well in the square, with a footnote, down the ladder,~";

Task FetchPenny
  with  gentle "You had a penny, and you will need it.",
        firm "It is still wherever you dropped it.",
        answer "Go back and TAKE THE PENNY.",
        nudge "~Didn't we have a penny, I'm sure we put it down somewhere,~";

Task BuyBun
  with  gentle "You have one penny, and the bun in the café costs 100. One of
            those numbers can be changed.",
        firm "What would a dot do to 100?",
        answer "In the café, SIT IN THE PRICE, then BUY THE BUN.",
        nudge "~That bun in the café, I keep thinking, a hundred is only a one
            that nobody's sat down after,~";

Task JoinClauses
  with  gentle "At the gutter, west of the café, a comma is too weak and a full
            stop too strong. Is there anything in between?",
        firm "Look closely at this; it is made of the two of you.",
        answer "At the gutter, SIT ON THE COMMA. Then go SOUTH.",
        nudge "~That gap, in the gutter, I can't do it, and you can't do it,
            but if we put our heads together, yours on top,~";

Task MendBear
  with  gentle "Bear, in the wood, needs a dot that can stay. Have you met
            anything that looks like you?",
        firm "Examine the bun from the café.",
        answer "Bring the bun, or just its currant, to the wood and PUT THE
            CURRANT IN THE EYE.",
        nudge "~Bear wants somebody small and round and black, with no
            engagements, and I did think that bun had a familiar face,~";

Task GoHome
  with  gentle "Bear is home. That leaves you.",
        firm "The last page is east of the wood, and there is a place on it
            just your size.",
        answer "On the last page, SIT IN THE HOLLOW.",
        nudge "~It's the last page now, and your own place, go on, sit down,
            I'll be all right, I expect something will come up,~";

! The bun and the bridge can be done in either order, so the puzzle in view
! comes first.
[ NextTask;
    if (Riverbank hasnt visited) return SetOut;
    if (River hasnt solved) return StopRiver;
    if (location == Gutter && Clauses hasnt solved) return JoinClauses;
    if (Bun hasnt solved) {
        if (Penny in player) return BuyBun;
        if (Penny has moved) return FetchPenny;
        return FindPenny;
    }
    if (Clauses hasnt solved) return JoinClauses;
    if (Bear in Wood) return MendBear;
    return GoHome;
];

! The nine pages, in reading order. Nothing can be lost or used up too soon,
! so the story can always be finished.

! Leaving a page takes the player out of the price and the comma out of the gap.
[ NewRoom;
    give Slate ~solved;
    Comma.in_gap = false;
];

! --- The title page ---------------------------------------------------------

Page TitlePage "The Title Page"
  with  number 1,
        description [;
            "Acres of cream paper. Overhead stands the title, ",
            (red) "BEAR GOES HOME", ", with an inscription in pencil below it
            and a thumbprint in jam. The book goes on to the east.";
        ],
        e_to Motto,
        ways "east";

Prop -> "title"
  with  name 'title' 'red' 'letters' 'capitals' 'bear' 'goes' 'home',
        description "Red capitals, ninety times your height. They have never
            had a full stop and do not see the need.",
        seat "BEAR GOES HOME. It sounds like an order. You get down before
            anyone obeys it.";

Prop -> "inscription"
  with  name 'inscription' 'pencil' 'writing' 'dedication',
        description [;
            print_ret (italic) "For Renée, from Dad", ", it says, very faintly.
            Underneath, newer and a good deal larger: ",
            (italic) "AND NOW ZOË", ".";
        ],
        seat "You sit after ZOË, but it feels wrong. That list isn't finished.";

Prop -> "thumbprint"
  with  name 'thumbprint' 'thumb' 'print' 'jam' 'raspberry',
        description "Raspberry, and older than Zoë. Her mother denies it.",
        seat "For one sweet moment you are a raspberry pip.",
        before [; Taste, Eat, Smell: "A good year."; ];

! --- The epigraph -----------------------------------------------------------

Page Motto "The Epigraph"
  with  number 3,
        description "A hushed, nearly empty page, where a quotation is kept to
            lend tone. The title page is back to the west. From the east comes
            a noise like someone who will not be interrupted.",
        initial [; if (self hasnt visited) quote_due = true; ],
        overheard "~Skip that bit,~ says Zoë, far overhead.",
        w_to TitlePage,
        e_to Riverbank,
        ways "east or west";

Prop -> "quotation"
  with  name 'quotation' 'quote' 'epigraph' 'motto' 'lewis' 'carroll' 'dots',
        description [;
            quote_due = true;
            "~Begin at the beginning ... and go on till you come to the end:
            then stop.~ Lewis Carroll. You have always thought of it as your
            job description.";
        ],
        seat "You join the three dots after ~beginning~. They are in the middle
            of trailing off, and ask you not to be so definite.";

Way -> "noise"
  with  name 'noise' 'sound' 'someone',
        description "It goes ~and and and and~.",
        heading e_obj,
        before [; Listen: <<Examine self>>; ];

! --- The run-on sentence ----------------------------------------------------

Page Riverbank "The Riverbank"
  with  number 5,
        description [;
            if (River has solved) "The sentence lies still between its reeds,
                in short, clear pools. You can paddle south to the town, or go
                back west.";
            "The story begins here, and the trouble with it. A run-on sentence
            has burst its banks and is pouring through the reeds, right across
            the road south to the town: ", (italic) "and Bear put on his boots
            and he shut the gate and it looked like rain and he thought about
            lunch and", "^^The quiet pages are back to the west.";
        ],
        w_to Motto,
        s_to [;
            if (River has solved) return Market;
            "There is no getting across while the sentence is running. It needs
            someone to put a stop to it, and you look around for a while before
            you think who.";
        ],
        ways "south or west";

Prop -> River "sentence"
  with  name 'sentence' 'river' 'run-on' 'water' 'words' 'stream' 'pools'
            'pool' 'flood' 'eddy' 'running' 'run',
        description [;
            if (self has solved) print_ret (italic) "Bear put on his boots. He
                shut the gate. It looked like rain.", " You can see right to
                the bottom.";
            "Four hundred words without a breath. All it needs is for somebody
            firm to sit in it.";
        ],
        seat [;
            if (self has solved) "It has stopped. Any more and it would be
                terse.";
            give self solved;
            last_job = "flood barrier";
            "You roll down the bank, pick your moment, and sit.^^",
            (italic) "and he thought about lunch.", "^^Four hundred words pile
            up behind you, look at one another, and sort themselves sheepishly
            into sentences. The flood drains away from the road south.^
            ^The comma wades ashore and wrings out her tail. ~Oh, that was
            marvellous, how do you do it, I've never finished anything, I'm
            only a spare, really, I'll come with you, shall I, and if you're
            stuck you can just TALK to me,~";
        ],
        remark "~I only meant to give it a little pause, and then it had
            another thought,~",
        before [;
          Listen: <<Examine self>>;
          Drink: "Too wordy.";
        ];

Prop -> "reeds"
  with  name 'reeds' 'reed' 'bank' 'banks' 'riverbank',
        description "A fine stand of lower-case l's.",
        seat "You balance on a reed, and it becomes an i, and gets above
            itself. You slide down.";

Way -> "road"
  with  name 'road' 'town' 'path',
        description "It leads south, to a town of about nine roofs.",
        heading s_obj;

! --- The square and its footnote --------------------------------------------

Page Market "The Town Square"
  with  number 12,
        description [;
            "Crooked houses lean together round a wishing well", (red) "*",
            " with an asterisk hanging over it. Pawprints lead west, into a
            café. The river is north, and a ladder goes down off the south edge
            of the square to the foot of the page.";
        ],
        overheard "~Do the voices,~ says Zoë. Grandpa says there is nobody
            talking yet. ~Do them anyway.~",
        aside "~An asterisk,~ says the comma, ~that means there's more at the
            bottom, I do love it when there's more,~",
        n_to Riverbank,
        w_to Cafe,
        in_to Cafe,
        s_to Footnote,
        d_to Footnote,
        ways "north, west or down";

Prop -> "houses"
  with  name 'houses' 'house' 'crooked' 'town' 'square' 'roofs' 'door',
        description "The artist did not own a ruler, and was happy.",
        seat "You spend a moment as a doorknob. Nobody calls.";

Prop -> Well "wishing well"
  with  name 'wishing' 'well',
        description "Whatever is at the bottom of it has been put in a
            footnote.",
        seat [; print "You drop in.^"; <<Go d_obj>>; ],
        remark "~I wished for an ending once, and then I thought of something
            else I wanted, and then,~",
        before [;
          Search: <<Examine self>>;
          Receive: "You have only one wish, and you are already seeing to it.";
        ];

Prop -> "asterisk"
  with  name 'asterisk' 'star' '*//' 'arms',
        description "A cousin of yours who went into show business. With one of
            her arms she is pointing down the ladder.",
        seat "Prickly.",
        remark "~All that sparkle, and she only ever says see below,~";

Way -> "ladder"
  with  name 'ladder' 'footnote' 'foot',
        description "A stack of capital H's, going down.",
        heading d_obj;

Way -> "café"
  with  name 'café' 'cafe' 'pawprints' 'prints' 'tracks' 'sign' 'déjà'
            'deja' 'lu',
        description "Bear's pawprints go in under a sign: CAFÉ DÉJÀ LU.",
        heading w_obj;

Way -> "river"
  with  name 'river',
        description "Still behaving itself.",
        heading n_obj;

Page Footnote "The Footnote"
  with  number 12,
        description [;
            "A low cellar, set in very small type, where you feel enormous. The
            note runs along the wall:^^", (red) "*", (italic) " The well is
            dry. For the penny, see below.", "^^An old abbreviation named Ibid
            is dozing in the corner. The ladder leads back up, to the north.";
        ],
        aside "~Nobody ever reads down here,~ whispers the comma, ~you can say
            what you like,~",
        n_to Market,
        u_to Market,
        out_to Market,
        ways "up";

Thing -> Penny "penny"
  with  name 'penny' 'coin' 'money' 'pence',
        initial "Below, sure enough, is a penny.",
        description "One penny, slightly wished on.",
        seat "You give the King a beauty spot.",
        remark "~It's not much, is it, though it depends where you put the
            point,~",
        after [; Take: "You roll over the penny, and it sticks."; ];

Prop -> "note"
  with  name 'note' 'footnote' 'type' 'wall' 'cellar' 'corner' 'well',
        description "Six-point type, and accurate in every particular.",
        seat "It has two full stops already. They are scholars, and do not
            move up.";

Prop -> Ibid "Ibid"
  class Person,
  with  name 'ibid' 'old' 'abbreviation' 'man' 'feet',
        description "He has been in the same place for as long as anyone can
            remember.",
        chat "~Same as before,~ says Ibid, without waking.",
        seat "You sit at his feet. ~Ibid.,~ he sighs, complete, and sleeps more
            deeply than ever.",
        remark "~He was here last time, too,~",
        life [; Ask, Tell, Give, Show, WakeOther: self.chat(); rtrue; ],
  has   male proper;

Way -> "ladder"
  with  name 'ladder',
        description "A stack of capital H's, going up.",
        heading u_obj;

! --- The price of a bun -----------------------------------------------------

Page Cafe "Café Déjà Lu"
  with  number 15,
        description [;
            print "Everyone here has the feeling they have been read before.
                Madame Cédille presides at the counter";
            if (Bun in self) print ", behind one currant bun";
            print ". The square is east, and the pawprints leave by the west
                door. A slate says:^^";
            Slate.chalk();
        ],
        aside "~A hundred,~ says the comma, ~I sat in a price once, and it went
            up to thousands, they asked me to leave,~",
        e_to Market,
        out_to Market,
        w_to Gutter,
        ways "east or west";

Prop -> Slate "price"
  with  name 'slate' 'price' 'prices' 'menu' 'board' 'chalk' '100' 'hundred'
            'number' 'digits' 'noughts' 'zeros' 'zeroes' 'one' '1//' '00',
        chalk [;
            print "  ", (italic) "Crème brûlée", ": finished^  ",
                (italic) "Pâté en croûte", ": finished^  ",
                (italic) "Currant bun", ": ";
            if (Bun has solved) "finished";
            if (self has solved) print_ret (heavy) "1", (red) ".", (heavy) "00",
                " pence";
            print_ret (heavy) "100", " pence";
        ],
        description [;
            self.chalk();
            if (self hasnt solved && Bun hasnt solved) "^The digits are
                loosely chalked. There is a little room after the 1.";
        ],
        seat [;
            if (Bun has solved) "There is nothing left to reduce.";
            if (self has solved) "You are in it already. Now would be the time
                to buy the bun.";
            give self solved;
            last_job = "decimal point";
            print "You hop up to the slate, squeeze in after the 1, and try to
                look mathematical.^^  ", (italic) "Currant bun", ": ",
                (heavy) "1", (red) ".", (heavy) "00", " pence^
                ^Madame Cédille looks at the slate for a long time. ~One
                penny,~ she says. ~It is ruin. But it is written.~^";
            if (Penny notin player) "^Now all you need is a penny.";
        ],
        remark "~It's only a one and two noughts, with nobody to keep them
            apart,~";

Prop -> Madame "Madame Cédille"
  class Person,
  with  name 'madame' 'cédille' 'cedille' 'cedilla' 'woman' 'lady' 'owner'
            'hook',
        description "A stately ç, with her hook tucked beneath her. She sounds
            much softer than she looks.",
        chat [;
            if (Bun has solved) "~We are closed. In spirit, I am lying down.~";
            "~The price is what is on the slate, ", (italic) "mon petit point",
            ". I do not haggle. Whatever the slate says, I obey.~";
        ],
        seat "~I wear my accessories,~ she says, ~below.~",
        remark "~She's from the French edition, she came over in a box,~",
        life [;
          Give, Show:
            if (noun == Penny) <<Buy Bun>>;
            "~No returns.~";
          Order: if (action == ##Give && noun == Bun) <<Buy Bun>>;
          Ask, Tell:
            if (Mentions(Bear)) "~He walked into the door, apologised to it,
                and left without his bun. That bear needs his eye seen to.~";
            if (Mentions(Penny)) "~People throw money down the well. Never
                across the counter.~";
            if (Mentions(Comma)) "~In my country she does the decimals. Here
                she is barred.~";
            if (Mentions(self)) "~Without me, a façade is a fakade. One does
                not ask for thanks.~";
            self.chat();
            rtrue;
        ],
  has   female proper;

! The bun is solved once it has been paid for.
Thing -> Bun "currant bun"
  with  name 'bun' 'cake',
        parse_name [ length;    ! CURRANT by itself must mean the currant.
            if (NextWord() == 'currant') length++; else wn--;
            if (WordInProperty(NextWord(), self, name)) return length + 1;
            return 0;
        ],
        description [;
            if (Currant in self) "It has exactly one currant: small, round and
                black. It is like looking in a mirror.";
            "Strictly speaking, it is now just a bun.";
        ],
        seat "For a moment it is twice the bun it was.",
        remark "~That currant's the image of you, it could be your
            understudy,~",
        before [;
          Search: <<Examine self>>;
          Take: if (self hasnt solved) <<Buy self>>;
          Buy:
            if (self has solved) "It is yours already.";
            if (Slate hasnt solved) {
                print "~One hundred pence,~ says Madame Cédille, and taps the
                    slate. ";
                if (Penny in player) "You are ninety-nine short. If only that
                    number were smaller.";
                "You haven't even one.";
            }
            if (~~TestScope(Penny)) "~One penny. Even ruin must be paid for.
                Have you tried the well?~";
            remove Penny;
            move self to player;
            give self solved ~concealed;
            "Madame Cédille peels off the penny and, with a small cry, hands
            over the bun. You climb out of the price. The bun's one currant
            looks remarkably like you.";
        ],
  has   concealed transparent;

Thing -> -> Currant "currant"
  with  name 'currant' 'raisin' 'fruit',
        description "Small, round and black. It hasn't your training, but it
            could do any job that called for staying put.",
        seat "Together you make a colon, and feel that something ought to
            follow.",
        remark "~It doesn't say much, but then nor do you,~",
        before [;
          Buy: <<Buy Bun>>;
          Take, Remove, Pull:
            if (Bun hasnt solved) "~It is sold with the bun,~ says Madame
                Cédille.";
            if (self in Bun) {
                move self to player;
                "You winkle the currant out. It clings to you like a twin.";
            }
          Insert, PutOn:
            if (second == Eye or Bear) return Eye.mend();
            if (second == Hollow or LastLine) "It would do, nearly. But you
                didn't come all this way to be played by a currant.";
            if (second == Bun && Bun has solved) "It has tasted freedom.";
            if (second == Slate) "~No food on the slate,~ says Madame Cédille.";
        ];

Prop -> "counter"
  with  name 'counter' 'café' 'cafe' 'crème' 'creme' 'brûlée' 'brulee' 'pâté'
            'pate' 'en' 'croûte' 'croute' 'crumbs' 'accents',
        description "Of the crème brûlée and the pâté nothing is left but a few
            accents, which Madame will sweep up later.",
        seat "Madame Cédille reaches for a cloth. You get down.",
        before [; Buy: "~Finished,~ says Madame Cédille, with satisfaction."; ];

Prop -> "customers"
  with  name 'everyone' 'customers' 'people' 'figures' 'coffee',
        description "Background figures, three lines each. They have been about
            to drink that coffee for forty years.",
  has   pluralname;

Way -> "west door"
  with  name 'door' 'pawprints' 'prints' 'tracks',
        description "The pawprints miss the door twice before they find it.",
        heading w_obj;

! --- The semicolon ----------------------------------------------------------

Page Gutter "The Gutter"
  with  number 16,
        description [;
            print "The middle of the book, where the paper curves down into a
                chasm with stitches at the bottom. ";
            if (Clauses has solved) "Two clauses make a bridge to the wood in
                the south: ", (italic) "The town was behind him", (red) ";",
                (italic) " the wood lay ahead.", " The café is east.";
            "The way south is a bridge of two clauses, which do not meet. This
            side says ", (italic) "The town was behind him", " and the far side
            says ", (italic) "the wood lay ahead", ". Between them is a gap.
            The café is back to the east.";
        ],
        overheard "Grandpa licks his thumb. He is only a few pages behind you.",
        aside "The comma hops into the gap, sags horribly, and scrambles out.
            ~It's a splice, I'm not strong enough, not by myself, it wants
            something a bit more than me, and a bit less than you,~",
        e_to Cafe,
        s_to [;
            if (Clauses has solved) return Wood;
            "You roll to the end of the first clause and look into the gap. The
            two halves will have to be joined.";
        ],
        d_to "Things that go down there are found years later, by librarians.",
        ways "east or south";

Prop -> Clauses "gap"
  with  name 'gap' 'bridge' 'clauses' 'clause' 'two' 'sentence' 'halves'
            'semicolon' 'semi-colon' 'words',
        description [;
            if (self has solved) "Properly joined, and rather smug.";
            "Both clauses are independent, and proud of it. The gap between
            them is tall enough for two marks, one on top of the other.";
        ],
        seat [;
            if (self has solved) <<Go s_obj>>;
            if (Comma.in_gap) return self.join();
            "You sit in the gap. At once the clauses become separate sentences
            and draw further apart, so you get out. You are too much by
            yourself, and the comma is too little.";
        ],
        join [;
            give self solved;
            last_job = "semicolon";
            "~Oh,~ says the comma, ~oh, I see, mind my tail,~ and she braces
            herself in the gap, and you climb on her head.^^",
            (italic) "The town was behind him", (red) ";",
            (italic) " the wood lay ahead.", "^^The clauses find they have a
            great deal in common; they lean together; they hold. You both feel
            tremendously well educated. By the time you climb down they are
            inseparable, and the way south is open.";
        ],
        remark "~There's a mark for that, a dot with a tail under it, I've seen
            it in grown-up books,~",
        before [;
          Tie: if (self hasnt solved) "Yes, but with what? Some mark that is
            part stop and part comma.";
        ];

Prop -> "chasm"
  with  name 'chasm' 'gutter' 'stitches' 'thread' 'crumbs' 'bottom',
        description "Far below, among the stitches, lie the crumbs of two
            childhoods.",
        seat [; <<Go d_obj>>; ],
        before [;
          Search: <<Examine self>>;
          Receive: "You would never get it back.";
        ];

Way -> "wood"
  with  name 'wood' 'woods' 'forest' 'trees',
        description "It lies ahead, as stated.",
        heading s_obj;

Way -> "café"
  with  name 'café' 'cafe' 'town',
        description "It is behind you, as stated.",
        heading e_obj;

! --- Bear's eye -------------------------------------------------------------

Page Wood "The Wood"
  with  number 24,
        description [;
            print "The only picture in full colour: ", (green) "green trees",
                ", ", (red) "red toadstools", " and a ",
                (magenta) "violet dusk", ". The bridge is north, and a narrow
                path leads east to the last page.^";
            if (Bear in self) "^Bear is sitting on the path, all of it. He is
                drawn from the side, so he needs only one eye, and where that
                eye should be there is a small blank space.";
        ],
        overheard "~This is where he's lost,~ says Zoë. ~It's all right,
            Grandpa. He isn't for long.~",
        aside "~It must have gone in the same sneeze,~ says the comma, ~oh, the
            poor lamb, the poor bear, I mean,~",
        n_to Gutter,
        e_to [;
            if (Bear notin self) return LastPage;
            "Bear fills the path. ~Sorry,~ he says. ~I'd move, if I could see
            where to.~ Besides, the story can hardly end without him.";
        ],
        ways "north or east";

Prop -> Bear "Bear"
  class Person,
  with  name 'bear' 'boots' 'face' 'head' 'fur',
        description "Large, brown and patient, in boots. His eye was a single
            dot of ink, about your size.",
        chat [;
            if (Eye has solved) "~It was lovely, seeing. You don't know anyone
                else like you? Small, round and black, with no plans?~";
            "~Hello,~ says Bear, to a tree. ~I'm supposed to be going home, but
            I seem to have lost my eye. It was only a dot. You don't know of a
            dot?~";
        ],
        seat [; <<Enter Eye>>; ],
        remark "~He only needs a dot, any dot, it doesn't have to be a
            professional,~",
        life [;
          Give, Show:
            if (noun == Currant) return Eye.mend();
            if (noun ~= Bun) "~Thank you,~ says Bear, ~but it's the wrong shape
                for an eye and the wrong smell for a bun.~";
            if (Currant in Bun) move Currant to player;
            remove Bun;
            print "Bear finds the bun by smell, and it is gone in one bite. ";
            if (Currant in player) "~You keep the currant,~ he says. ~I never
                could see the use of them.~";
            "~Plain,~ he says. ~My favourite.~";
          Ask, Tell:
            if (Mentions(Bun) || Mentions(Currant)) "~There was a bun in the
                café. It had a currant with a very kind expression.~";
            if (Mentions(Cottage)) "~It's just along here. I go every night,
                and it's always a nice surprise.~";
            if (Mentions(Zoe)) "~She shouts when I go the wrong way. It's a
                great comfort.~";
            self.chat();
            rtrue;
          Kiss: "It is like hugging a warm sofa.";
        ],
  has   male proper transparent;

! The eye is solved once the player has tried being it.
Prop -> -> Eye "blank space"
  with  name 'eye' 'eyes' 'blank' 'space' 'socket' 'bear^s' 'bears' 'his',
        description "A dot's worth of bare paper.",
        seat [;
            if (self has solved) "You give Bear another quick look at the
                toadstools. But he needs someone who can stay.";
            give self solved;
            last_job = "bear's eye";
            "You climb up through the fur and settle into the space.^
            ^~Oh!~ says Bear. ~Trees!~ You look at the trees together. You look
            at his boots, and the first star. Nobody has ever seen anything
            with you before, and you would like to stay.^
            ^But you are wanted on page 32. You climb down. ~Never mind,~ says
            Bear. ~Perhaps there's someone else about your size.~";
        ],
        mend [;
            remove Currant;
            remove Bear;
            print "The currant goes in as if it had been baked for the part.^
                ^Bear blinks. It gives him a shiny, rather fruity look. ~Why,
                it's just there,~ he says. ~I was nearly home all the time.~ ";
            if (IndirectlyContains(Wood, Bun)) {
                remove Bun;
                print "The next thing he sees is the bun, briefly. ";
            }
            "He gets up, in stages, and pads away east.";
        ],
        remark "~I'd do it myself, but he'd look as if he was winking,~",
        before [; Fill: if (second == Currant) return self.mend(); ];

Prop -> "trees"
  with  name 'trees' 'tree' 'green' 'wood' 'picture',
        description "Every leaf is done separately. The artist was paid by the
            day.",
        seat "You are a distant rook. It is restful, but leads nowhere.",
  has   pluralname;

Prop -> "toadstools"
  with  name 'toadstools' 'toadstool' 'mushrooms' 'mushroom' 'red' 'spots',
        description "Covered in spots, but white ones. No use to a bear.",
        seat "The other spots stare until you leave.",
  has   pluralname;

Prop -> "dusk"
  with  name 'dusk' 'violet' 'sky' 'star',
        description "It goes slightly over the lines. There is one star.",
        seat "You are not bright enough, in the nicest sense.";

Way -> "path"
  with  name 'path' 'narrow',
        description "One bear wide.",
        heading e_obj;

Way -> "bridge"
  with  name 'bridge',
        description "Holding up well; you knew it would.",
        heading n_obj;

! --- The end ----------------------------------------------------------------

Page LastPage "The Last Page"
  with  number LAST_PAGE,
        description [;
            "A cottage, with a lamp in the window and Bear on the mat. The wood
            is west. Under the picture runs the last sentence,^^",
            (italic) "And there was the lamp in the window, and there was the
            key under the mat, and Bear was home", "^^and after it, worn smooth
            by forty years, is a small round hollow.";
        ],
        overheard "The corner of the page begins to lift.",
        aside "~I could do it, you know,~ says the comma, ~and then it would
            never have to be over,~ and she looks at the lamp a while, ~but
            then he'd never get to sit down, would he, no, go on,~",
        w_to Wood,
        in_to [; <<Enter Cottage>>; ],
        e_to "There is only the back cover, and then the world.",
        ways "west, but your place is here";

Prop -> Hollow "hollow"
  with  name 'hollow' 'small' 'round' 'place' 'post' 'end' 'hole' 'spot' 'my',
        description "It is exactly your size.",
        seat [; return Ending(); ],
        remark "~It looks very comfortable, I shan't cry, I'd run,~";

Prop -> LastLine "last sentence"
  with  name 'last' 'sentence' 'line' 'words' 'home',
        description "It is a good sentence, and it is holding its breath.",
        seat [; return Ending(); ];

Prop -> Cottage "cottage"
  with  name 'cottage' 'house' 'lamp' 'window' 'mat' 'key' 'door' 'picture',
        description "The lamp is the only yellow in the book. They saved it all
            for this.",
        seat "That is Bear's home. Yours is just below it.",
        before [; LookUnder: "The key is there. It always is."; ];

Prop -> "Bear"
  class Person,
  with  name 'bear' 'eye' 'currant' 'boots',
        description "He has one boot off, and is looking at everything.",
        chat "~After you,~ says Bear. ~No, that's wrong. You're after me.~",
        seat "He has all the eyes he needs, thank you.",
        life [; Ask, Tell, Give, Show: self.chat(); rtrue; ],
  has   male proper;

Way -> "wood"
  with  name 'wood' 'woods' 'trees',
        description "Quite a small wood, from this side.",
        heading w_obj;

! The kinds of thing in the book, and what is in view from every page.

Attribute solved;

Class Page
  with  number 0,           ! Its page number.
        ways "",            ! Its exits, as the end of a sentence.
        overheard 0,        ! Grandpa and Zoë, on the first visit.
        aside 0,            ! The comma, on the first visit.
        cant_go [;
            "That way is all margin. You can go ", (string) self.ways, ".";
        ],
  has   light;

[ LookRoutine;
    if (location has visited || location.overheard == 0) return;
    new_line;
    Ink(INK_MAGENTA);
    style underline;
    print (string) location.overheard;
    style roman;
    Ink(INK_DEFAULT);
    new_line;
];

! Every way of sitting, entering or climbing comes here as Enter.
Class Thing
  with  seat 0,             ! What sitting on it does.
        remark 0,           ! What the comma says about it.
        before [;
          Enter:
            if (self.seat) { PrintOrRun(self, seat); rtrue; }
            "You try ", (the) self, " for size. You look like a speck of
            dirt, and get off again.";
        ];

Class Prop
  class Thing,
  with  before [;
          Take, Remove, Push, Pull, Turn:
            if (self hasnt animate) "What is printed stays where it is printed.
                You are tonight's only exception.";
        ],
  has   scenery;

! Scenery that leads somewhere, so that ENTER CAFE means GO WEST.
Class Way
  class Prop,
  with  heading 0,
        before [; Enter: <<Go self.heading>>; ];

Class Person
  with  chat 0,             ! Answers TALK TO, and anything said at random.
        life [;
          Answer, Order: self.chat(); rtrue;
          Attack: "You bounce off. Nobody is hurt, or even aware.";
          Kiss: "You leave a very small black kiss.";
        ],
  has   animate;

! Whether the topic just typed includes one of the object's names.
[ Mentions obj i word;
    wn = consult_from;
    for (i = 0 : i < consult_words : i++) {
        word = NextWord();
        if (word && WordInProperty(word, obj, name)) rtrue;
    }
    rfalse;
];

Class Listener
  class Person Prop,
  with  found_in [; rtrue; ],
        chat "You are not pronounced. At best you are a small silence, and
            they would take it for a cough.",
        seat "That is a long way out of the book.",
        life [; self.chat(); rtrue; ],
  has   proper;

Listener Grandpa "Grandpa"
  with  name 'grandpa' 'grandfather' 'grandad' 'glasses' 'voice' 'reader'
            'nose',
        description "Two moons of spectacle glass, very high up, and the nose
            that started all this.",
        remark "~He breathes when he gets to me, every time, it's a great
            responsibility,~",
  has   male;

Listener Zoe "Zoë"
  with  name 'zoë' 'zoe' 'girl' 'child' 'blanket',
        description "Five years old, and mostly blanket. She has two dots of
            her own, over the e, and is strict with people who forget them.",
        remark "~She knows it all by heart, you know, she only has it read to
            check,~",
  has   female;

Prop Book "book"
  with  name 'book' 'page' 'pages' 'paper' 'cream' 'margin' 'story' 'ground'
            'floor',
        description "Thirty-two pages of thick cream paper, soft at the
            corners from being loved. You belong on the last.",
        seat "You sit. Nothing here needed stopping, so you get up again.",
        remark "~It's about a bear, and he goes home, I hope I haven't spoiled
            it,~",
        found_in [; rtrue; ];

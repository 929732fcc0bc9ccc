! The comma, who follows the player from the river on. Nothing she says may
! end in anything but a comma.

Thing Comma "comma"
  class Person,
  with  name 'comma' 'tail' 'friend' 'spare',
        found_in [; return location == Riverbank || River has solved; ],
        describe [;
            if (River hasnt solved) "^A comma is going round and round in an
                eddy. ~Hello, help, sorry, I did try to slow it down,~";
            if (location hasnt visited && location.aside)
                "^", (string) location.aside;
            "^The comma tags along.";
        ],
        description "Very like you, but with a tail, and no idea when to leave
            off. Her head is flat enough to sit on.",
        chat [; print_ret (string) NextTask().nudge; ],
        seat [;
            if (River hasnt solved) <<Enter River>>;
            if (location == Gutter && Clauses hasnt solved)
                return Clauses.join();
            "You make a brief semicolon. ~Ooh,~ says the comma, ~we should save
            that for when there's something to join,~";
        ],
        remark "~Me, oh, I was cut from the second draft, but I stayed on, one
            does, I'd love to be in something, just once, with dialogue,~",
        before [;
          Take, Pull:
            if (River hasnt solved) "She whirls past. You will have to stop the
                sentence first.";
            "~I can walk, thank you, well, hop,~";
          Listen: self.chat(); rtrue;
          Tie: <<Enter self>>;
          Insert, PutOn: return self.try_seat(second);
        ],
        in_gap false,
        try_seat [ place;
            if (River hasnt solved) "~I'm a bit tied up, just now,~";
            switch (place) {
              selfobj: "~Other way up, I think, I'm a bottom half,~";
              Clauses:
                if (Clauses hasnt solved) {
                    self.in_gap = true;
                    "She hops in, and hangs there, sagging. ~You see, it wants
                    something on top,~";
                }
              Slate: "~Non!~ says Madame Cédille. ~Not her. Not again.~";
              Eye, Bear: "Bear appears to be winking. It doesn't help, and she
                climbs down.";
              Hollow, LastLine: "She tries it, and the whole page leans forward
                to hear what comes next. ~No,~ she says, getting out, ~it's
                yours, they need their sleep,~";
            }
            "~I'd only hold things up,~";
        ],
        life [ subject;
          Order: if (action == ##Enter) return self.try_seat(noun);
          Give, Show: if (noun.remark) print_ret (string) noun.remark;
          Kiss: "She curls up with pleasure, and is briefly an apostrophe.";
          Ask, Tell:
            if (Mentions(self)) print_ret (string) self.remark;
            ! What is in view has first claim on a word such as SENTENCE.
            objectloop (subject ofclass Thing)
                if (subject.remark && Mentions(subject) && TestScope(subject))
                    print_ret (string) subject.remark;
            objectloop (subject ofclass Thing)
                if (subject.remark && Mentions(subject))
                    print_ret (string) subject.remark;
            print "~I couldn't say, though that's never stopped me,~ she says,
                and thinks. ";
            self.chat();
            rtrue;
        ],
  has   female;

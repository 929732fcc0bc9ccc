! The library's stock replies, reworded for a newcomer who is also a dot.

Object LibraryMessages
  with  before [;
          Miscellany:
            switch (lm_n) {
              10: "A pause. (Type a command, or HELP.)";
              27, 38: "That is outside a full stop's vocabulary. Try something
                like EAST, LOOK, EXAMINE ME or SIT ON a thing, or type HELP.";
              30: "You can't see that on this page. (LOOK shows what is here.)";
              37: "It isn't a speaking part.";
              44: "There is nothing here for that.";
            }
          Score: "You are one point, out of a possible one.";
          Inv: if (lm_n == 1) "Nothing is stuck to you.";
          Take: if (lm_n == 1) "It sticks to you.";
          Drop: if (lm_n == 3) "You shake ", (the) lm_o, " off.";
          Eat, Drink, Taste: "You have no mouth. It is how you keep your
            figure.";
          Jump: "For an instant you are a multiplication sign.";
          Wait: "You wait. Few do it better.";
          Sleep: "Not until Zoë does.";
          Sing: "You only know staccato.";
          Listen: "Far overhead, Grandpa is reading, and Zoë is correcting
            him.";
          Smell: "Old paper, and a faint memory of toast.";
          Attack, Cut, Burn: "You end things, but never like that.";
          Touch, Rub: "You leave a tiny smudge.";
          Think: "You come to a conclusion. You always do. (Try HINT.)";
          Mild, Strong: "You leave that sort of thing to the asterisks.";
          Buy: "That is not for sale.";
          Swim: "Ink and water have never got on.";
          ThrowAt: "You have no arm to throw with.";
          Search: if (lm_n == 4) <<Examine noun>>;
          Exit, VagueGo, GoIn: "From here you can go ", (string) location.ways,
            ".";
        ];

! Grammar: the story's own commands, and the many ways of saying SIT.

[ IsWay; return noun ofclass Way; ];

Verb meta 'help' 'menu' 'about' 'info' 'instructions' 'credits'
    * -> Help
    * topic -> Hint;
Verb meta 'hint' 'hints' 'clue' 'what' 'how' 'where'
    * -> Hint
    * topic -> Hint;
Verb meta 'map' 'm//' * -> Map;
Verb meta 'exits' * -> Exits;

Extend 'sit' replace
    * -> Sit
    * 'down'/'here' -> Sit
    * 'between' topic -> SitBetween
    * 'on'/'in'/'at' 'top'/'end'/'middle' 'of' noun -> Enter
    * 'on'/'in'/'at' 'the' 'top'/'end'/'middle' 'of' noun -> Enter
    * 'on'/'in'/'inside'/'into'/'onto'/'upon'/'at'/'after' noun -> Enter
    * 'above'/'over'/'atop'/'with'/'by'/'beside'/'under' noun -> Enter
    * 'down' 'on'/'in'/'after' noun -> Enter
    * 'next' 'to' noun -> Enter
    * 'on'/'in'/'into' noun 'with'/'on'/'above'/'over' creature -> SitWith
    * noun -> Enter;

Extend 'stand' * 'in'/'after'/'above' noun -> Enter;
Extend 'climb' * 'on'/'onto'/'in'/'into'/'down' noun -> Enter;
Extend 'swim' * 'in'/'across' noun -> Enter;
Extend 'go' * 'to'/'onto'/'on'/'across'/'over' noun -> Enter;
Extend 'eat' replace * noun -> Eat;
Extend 'throw' * held 'in'/'into'/'down' noun -> Insert;
Extend 'jump' * 'across' noun -> JumpOver;
Extend 'look' * 'around' -> Look * noun -> Examine;
Extend 'tie' * noun 'with' noun -> Tie;
Extend only 'pay' first * -> Pay * 'for' noun -> Buy * creature -> Pay;
Extend 'buy' * noun 'with'/'from'/'for' noun -> Buy;
Extend 'fill' * noun 'with' noun -> Fill;
Extend 'pick' * noun -> Take * noun 'from'/'off' noun -> Remove;
Extend only 'speak' first * 'to'/'with' noun -> Talk;
Extend 'answer' * topic -> Greet;

Verb 'roll' = 'go';
Verb 'join' 'combine' = 'tie';
Verb 'lick' = 'taste';
Verb 'inspect' 'study' = 'examine';
Verb 'order' = 'buy';
Verb 'place' = 'put';
Verb 'grab' 'rescue' = 'take';
Verb 'follow' * noun=IsWay -> Enter * topic -> Exits;
Verb 'stop' 'end' 'finish' 'punctuate' 'interrupt' * -> Stop * noun -> Stop;
Verb 'be' 'become' 'make' 'form' * topic -> Become;
Verb 'talk' 'chat' 'greet' 'hello' 'hi'
    * -> Talk
    * 'to'/'with' noun -> Talk
    * noun -> Talk
    * 'to'/'with' creature 'about' topic -> Ask;
Verb 'use'
    * noun -> Use
    * noun 'on'/'in'/'with'/'as' noun -> Use;
Verb 'wish' * -> Wish * topic -> Wish;

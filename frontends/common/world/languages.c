#include "frontends/common/world/languages.h"

#include <stdio.h>
#include <string.h>

/* clang-format off */
const struct language languages[] = {
    {
        .code = "en",
        .directions = { "north|n", "northeast|ne", "east|e", "southeast|se", "south|s",
                        "southwest|sw", "west|w", "northwest|nw", "up|u|upstairs", "down|d|downstairs",
                        "in|inside|enter", "out|outside|exit|leave",
                        "fore|f|forward", "starboard|sb", "aft|a", "port|p" },
        .verbs = { "go|walk|run|head|climb|swim|crawl|to|the", "yes|y", "no|n",
                   "examine %|look at %|look %", "take %|get %", "open %", "close %", "read %",
                   "turn on %|switch on %", "turn off %|switch off %", "wear %", "enter %",
                   "talk to %", "drop %", "listen", "look|l", "inventory|i", "wait|z",
                   "put % in", "give % to" },
        .moving = "enter|climb|go|walk|cross|exit|leave|crawl|descend|ascend|board|swim",
        .again = "again|g", .then = "then",
        .not_things = "the|all|every|each|both|everything|any|some|one|ones|two|other|another|this|"
                      "that|these|those|them|they|him|her|his|its|their|you|your|yourself|myself|"
                      "self|and|but|except|then|with|from|into|onto|off|over|under|through|here|"
                      "there|for|are|has|have|was|not|can|see|around|about|behind|room|air|lit|"
                      "open|closed",
        .darkness = "darkness|dark|in the dark|pitch dark",
        .refusals = "n't see any|can't see the|cannot see|n't here|not here|need to refer|"
                    "n't important|not important",
        .nouns = "key|book|knife|sword|rope|bottle|coin|lamp|box|note|letter|card|ring|bag|gun|hat|"
                 "ladder|mirror|desk|table|chair|bed|button|lever|statue|machine|bird|dog|cat|gold",
    },
    {
        .code = "de",
        .directions = { "norden|nord|n", "nordosten|nordost|no", "osten|ost|o", "südosten|südost|so",
                        "süden|süd|s", "südwesten|südwest|sw", "westen|west|w",
                        "nordwesten|nordwest|nw", "hoch|rauf|oben|hinauf|h",
                        "runter|unten|hinunter|hinab|r", "rein|hinein|drinnen", "raus|hinaus|draußen" },
        .verbs = { "geh|gehe|lauf|laufe|nach", "ja|j", "nein", "untersuche %|betrachte %",
                   "nimm %|nehme %", "öffne %", "schließe %", "lies %|lese %", "schalte % ein",
                   "schalte % aus", "ziehe % an", "betritt %|betrete %", "rede mit %|sprich mit %",
                   "lege % ab", "lausche|horche|höre", "schau|lage|l", "inventar|i", "warte|z",
                   "lege % in", "gib %" },
        .moving = "geh|gehe|betritt|betrete|klettere|kletter|steig|steige|verlasse|verlass",
        .again = "nochmal|wieder|g", .then = "dann",
        .not_things = "der|die|das|den|dem|des|ein|eine|einen|einem|einer|eines|alle|alles|und|mit|"
                      "sie|ihn|ihm|ihr|dich|dir|mich|mir|sich|selbst|dein|deine|deinen|deinem|deiner|"
                      "hier|luft",
        .darkness = "dunkelheit|im dunkeln|finsternis",
        .spells_umlauts = true, .max_ending = 2,
    },
    {
        .code = "fr",
        .directions = { "nord|n", "nord-est|nordest|ne", "est|e", "sud-est|sudest|se", "sud|s",
                        "sud-ouest|sudouest|so", "ouest|o", "nord-ouest|nordouest|no",
                        "monter|haut|h|m", "descendre|bas|b|d", "entrer|dedans", "sortir|dehors" },
        .verbs = { "aller|va|marcher|au|à|l|vers|le|en", "oui", "non", "examiner %|regarder %",
                   "prendre %", "ouvrir %", "fermer %", "lire %", "allumer %", "éteindre %",
                   "mettre %|porter %", "entrer dans %", "parler à %", "poser %|lâcher %", "écouter",
                   "regarder|l|r", "inventaire|i", "attendre|z|a", "mettre % dans", "donner % à" },
        .moving = "aller|entrer|sortir|monter|descendre|grimper|traverser",
        .again = "encore|g", .then = "puis",
        .not_things = "les|des|une|tout|tous|toute|toutes|lui|elle|eux|moi|toi|vous|votre|vos|ton|"
                      "son|ses|cette|ces|cet|avec|dans|sur|ici",
        .darkness = "obscurité|l'obscurité|ténèbres|dans le noir",
        .has_noun_first = true,
    },
    {
        .code = "es",
        .directions = { "norte|n", "noreste|nordeste|ne", "este|e", "sureste|sudeste|se", "sur|s",
                        "suroeste|sudoeste|so", "oeste|o", "noroeste|no", "arriba|sube|subir",
                        "abajo|baja|bajar", "entra|entrar|adentro|dentro", "sal|salir|afuera|fuera" },
        .verbs = { "ve|ir|anda|al|hacia|el", "sí|si", "no", "examina %|mira %", "coge %|toma %",
                   "abre %", "cierra %", "lee %", "enciende %", "apaga %", "ponte %", "entra en %",
                   "habla con %", "deja %|suelta %", "escucha", "mira|m", "inventario|i", "espera|z",
                   "mete % en|pon % en", "da % a" },
        .moving = "ve|ir|entra|entrar|sal|salir|sube|subir|baja|bajar|cruza|cruzar|trepa",
        .again = "repite|repetir|g", .then = "luego",
        .not_things = "los|las|una|uno|unos|unas|todo|todos|toda|todas|ella|ellos|ellas|del|con|"
                      "esta|ese|esa|tus|sus|aquí",
        .darkness = "oscuridad|a oscuras",
        .has_noun_first = true,
    },
    {
        .code = "sv",
        .directions = { "norr|nord|norrut|n", "nordost|nordöst|no|nö", "öster|öst|österut|ö",
                        "sydost|sydöst|so|sö", "söder|syd|söderut|s", "sydväst|sv",
                        "väster|väst|västerut|v", "nordväst|nv", "upp|uppåt|u", "ner|ned|nedåt",
                        "in", "ut" },
        .verbs = { "gå|spring|åt|mot", "ja|j", "nej", "undersök %", "ta %|tag %", "öppna %",
                   "stäng %", "läs %", "sätt på %", "stäng av %", "ta på dig %", "gå in i %",
                   "prata med %|tala med %", "släpp %", "lyssna", "titta|se|t", "lista|inventarie|i", "vänta|z",
                   "lägg % i", "ge % till" },
        .moving = "gå|klättra|kliv|lämna",
        .again = "igen|g", .then = "sedan",
        .not_things = "den|det|dem|ett|allt|alla|och|med|han|hon|honom|henne|dig|mig|sig|själv|din|"
                      "ditt|dina|här",
        .darkness = "mörker|i mörkret",
    },
    {
        .code = "ru",
        .directions = { "север|с", "северо-восток|св", "восток|в", "юго-восток|юв", "юг|ю",
                        "юго-запад|юз", "запад|з", "северо-запад|сз", "вверх|наверх|вв", "вниз|вн",
                        "внутрь|войти", "наружу|выйти" },
        .verbs = { "идти|иди|пойти|на", "да", "нет", "осмотреть %", "взять %|брать %|возьми %", "открыть %",
                   "закрыть %", "читать %", "включить %", "выключить %", "надеть %", "войти в %",
                   "говорить с %", "положить %|бросить %", "слушать", "о|осмотреться", "инвентарь|инв|и",
                   "ждать|ж", "положить % в", "дать %" },
        .moving = "идти|иди|войти|выйти|залезть|лезть|подняться|спуститься",
        .again = "повторить|п", .then = "затем",
        .not_things = "все|всё|его|ему|она|они|оно|это|этот|эта|себя|себе|меня|тебя|тебе|вас|вам|"
                      "твоих|твой|ваш|для|над|под|или|здесь|мне|них|него|нее|неё|ней|нем|затем",
        .darkness = "темнота|в темноте|тьма",
        .max_ending = 3, .max_prefix = 3,
    },
    { 0 },
};
/* clang-format on */

enum world_direction languages_direction(int word)
{
    return (enum world_direction)(word < WORLD_OTHER ? word : 2 * (word - WORLD_OTHER));
}

const char *world_direction_name(enum world_direction direction)
{
    static const char *const names[] = { "north", "northeast", "east", "southeast",
                                         "south", "southwest", "west", "northwest",
                                         "up",    "down",      "in",   "out",
                                         "other" };
    return names[direction];
}

bool languages_take_entry(const char **list, char entry[WORLD_COMMAND_SIZE])
{
    if (!*list || !**list)
        return false;
    const size_t length = strcspn(*list, "|");
    memcpy(entry, *list, length);
    entry[length] = '\0';
    *list += length + ((*list)[length] == '|');
    return true;
}

bool languages_list_has(const char *list, const char *entry)
{
    for (char next[WORLD_COMMAND_SIZE]; languages_take_entry(&list, next);)
        if (strcmp(next, entry) == 0)
            return true;
    return false;
}

bool languages_fill(const char *verb, const char *noun, char command[WORLD_COMMAND_SIZE])
{
    const size_t before = strcspn(verb, "%");
    const int length = snprintf(command, WORLD_COMMAND_SIZE, "%.*s%s%s", (int)before, verb, noun,
                                verb + before + (verb[before] == '%'));
    return *verb && length < WORLD_COMMAND_SIZE;
}

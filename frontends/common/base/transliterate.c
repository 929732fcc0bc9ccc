#include "frontends/common/base/transliterate.h"

#include <unicode/uchar.h>
#include <unicode/utrans.h>

/* Where the Standard's Table 1 differs from ICU, or ICU has nothing. */
static const struct {
    uint16_t character;
    char spelling[3];
} spellings[] = {
    { u'ä', "ae" }, { u'ö', "oe" }, { u'ü', "ue" }, { u'Ä', "Ae" }, { u'Ö', "Oe" }, { u'Ü', "Ue" },
    { u'Þ', "Th" }, { u'ð', "th" }, { u'Ð', "Th" }, { u'£', "L" },  { u'¡', "!" },  { u'¿', "?" },
};

void transliterator_release(struct transliterator *transliterator)
{
    if (transliterator->rules)
        utrans_close(transliterator->rules);
}

size_t transliterate(struct transliterator *transliterator, uint16_t character,
                     uint16_t ascii[TRANSLITERATION_MAX])
{
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        if (spellings[i].character == character) {
            ascii[0] = (uint16_t)spellings[i].spelling[0];
            ascii[1] = (uint16_t)spellings[i].spelling[1];
            return ascii[1] ? 2 : 1;
        }
    }
    if (U_GET_GC_MASK(character) & (U_GC_MN_MASK | U_GC_CF_MASK))
        return 0;

    UErrorCode status = U_ZERO_ERROR;
    if (!transliterator->rules)
        transliterator->rules =
            utrans_openU(u"Any-Latin; Latin-ASCII", -1, UTRANS_FORWARD, NULL, 0, NULL, &status);
    int32_t length = 1, limit = 1;
    ascii[0] = character;
    utrans_transUChars(transliterator->rules, ascii, &length, TRANSLITERATION_MAX, 0, &limit,
                       &status);
    if (U_FAILURE(status))
        length = 1;
    for (int32_t i = 0; i < length; i++)
        if (ascii[i] < ' ' || ascii[i] > '~')
            ascii[i] = '?';
    return (size_t)length;
}

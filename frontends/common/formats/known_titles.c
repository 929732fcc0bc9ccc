#include "frontends/common/formats/known_titles.h"

#include <stdio.h>
#include <string.h>

#include "zmachine/bytes.h"
#include "zmachine/story/story.h"

/* Each release is RELEASE.SERIAL between spaces. The earliest have no serial, which
 * zm_clean_serial() shows as dashes. Appendix F of the Standard lists most of them. */
static const struct {
    struct known_title facts;
    const char *releases;
} titles[] = {
    { { "A Mind Forever Voyaging", "Steve Meretzky", 1985 }, " 77.850814 79.851122 " },
    { { "The Abyss", "Infocom", 1989 }, " 1.890320 " },
    { { "Arthur: The Quest for Excalibur", "Bob Bates", 1989 },
      " 41.890504 54.890606 63.890622 74.890714 " },
    { { "Ballyhoo", "Jeff O'Neill", 1986 }, " 97.851218 99.861014 " },
    { { "Beyond Zork", "Brian Moriarty", 1987 },
      " 47.870915 49.870917 51.870923 57.871221 60.880610 " },
    { { "Border Zone", "Marc Blank", 1987 }, " 9.871008 " },
    { { "Bureaucracy", "Douglas Adams and Infocom", 1987 }, " 86.870212 116.870602 160.880521 " },
    { { "Cutthroats", "Michael Berlyn and Jerry Wolper", 1984 }, " 23.840809 25.840917 " },
    { { "Deadline", "Marc Blank", 1982 },
      " 18.820311 19.820427 21.820512 22.820809 26.821108 27.831005 28.850129 " },
    { { "Enchanter", "Marc Blank and Dave Lebling", 1983 },
      " 10.830810 15.831107 16.831118 16.840518 24.851118 29.860820 " },
    { { "The Hitchhiker's Guide to the Galaxy", "Douglas Adams and Steve Meretzky", 1984 },
      " 47.840914 56.841221 58.851002 59.851108 60.861002 31.871119 " },
    { { "Hollywood Hijinx", "Dave Anderson and Liz Cyr-Jones", 1987 }, " 37.861215 " },
    { { "Hypochondriac", "Infocom", 1987 }, " 11.870225 " },
    { { "Infidel", "Michael Berlyn and Patricia Fogleman", 1983 }, " 22.830916 22.840522 " },
    { { "Infocom Sampler", "Infocom", 1984 }, " 26.840731 53.850407 55.850823 " },
    { { "Infocom Sampler II", "Infocom", 1987 }, " 97.870601 " },
    { { "Journey", "Marc Blank", 1989 }, " 26.890316 30.890322 77.890616 83.890706 " },
    { { "Leather Goddesses of Phobos", "Steve Meretzky", 1986 },
      " 118.860325 50.860711 59.860730 59.861114 4.880405 " },
    { { "The Lurking Horror", "Dave Lebling", 1987 }, " 203.870506 219.870912 221.870918 " },
    { { "Mini-Zork I", "Marc Blank and Dave Lebling", 1987 }, " 34.871124 " },
    { { "Mini-Zork II", "Marc Blank and Dave Lebling", 1987 }, " 2.871123 " },
    { { "Moonmist", "Stu Galley and Jim Lawrence", 1986 }, " 4.860918 9.861022 13.880501 " },
    { { "Nord and Bert Couldn't Make Head or Tail of It", "Jeff O'Neill", 1987 },
      " 19.870722 20.870722 " },
    { { "Planetfall", "Steve Meretzky", 1983 },
      " 20.830708 26.831014 29.840118 37.851003 39.880501 10.880531 " },
    { { "Plundered Hearts", "Amy Briggs", 1987 }, " 26.870730 " },
    { { "The Restaurant at the End of the Universe", "Infocom", 1989 }, " 15.880512 184.890412 " },
    { { "Seastalker", "Stu Galley and Jim Lawrence", 1984 },
      " 86.840320 15.840501 15.840522 16.850515 16.850603 18.850919 " },
    { { "Sherlock: The Riddle of the Crown Jewels", "Bob Bates", 1988 }, " 21.871214 26.880127 " },
    { { "Shogun", "Dave Lebling", 1989 }, " 292.890314 295.890321 311.890510 322.890706 " },
    { { "Sorcerer", "Steve Meretzky", 1984 },
      " 67.000000 4.840131 6.840508 13.851021 15.851108 18.860904 " },
    { { "Spellbreaker", "Dave Lebling", 1985 }, " 63.850916 87.860904 " },
    { { "Starcross", "Dave Lebling", 1982 }, " 15.820901 17.821021 18.830114 " },
    { { "Stationfall", "Steve Meretzky", 1987 }, " 107.870430 " },
    { { "Suspect", "Dave Lebling", 1984 }, " 14.841005 18.850222 " },
    { { "Suspended", "Michael Berlyn", 1983 }, " 5.830222 7.830419 8.830521 8.840521 " },
    { { "Trinity", "Brian Moriarty", 1986 }, " 11.860509 12.860926 15.870628 " },
    { { "Wishbringer", "Brian Moriarty", 1985 }, " 68.850501 69.850920 23.880706 " },
    { { "The Witness", "Stu Galley", 1983 },
      " 13.830524 18.830910 20.831119 21.831208 22.840924 23.840925 " },
    { { "Zork I", "Marc Blank and Dave Lebling", 1980 },
      " 2.AS000C 5.------ 15.------ 15.UG3AU5 20.------ 23.820428 25.820515 26.820803 28.821013 "
      "30.830330 75.830929 76.840509 88.840726 119.880429 52.871125 " },
    { { "Zork I (German)", "Marc Blank and Dave Lebling", 1988 }, " 3.880113 15.890613 " },
    { { "Zork II", "Marc Blank and Dave Lebling", 1981 },
      " 7.UG3AU5 17.820427 18.820512 18.820517 19.820721 22.830331 22.840518 23.830411 48.840904 "
      "63.860811 " },
    { { "Zork III", "Marc Blank and Dave Lebling", 1982 },
      " 10.820818 15.830331 15.840518 16.830410 17.840727 25.860811 " },
    { { "Zork Zero", "Steve Meretzky", 1988 }, " 296.881019 366.890323 383.890602 393.890714 " },
    { { "Zork: The Undiscovered Underground", "Marc Blank and Michael Berlyn", 1997 },
      " 16.970828 " },
};

const struct known_title *known_title_find(const uint8_t *header, size_t size)
{
    if (size < ZM_HEADER_SIZE)
        return NULL;
    char serial[ZM_SERIAL_LENGTH + 1], release[sizeof " 65535.YYMMDD "];
    zm_clean_serial(header + ZM_HEADER_SERIAL, serial);
    if (serial[0] == '-' && header[ZM_HEADER_VERSION] > 3)
        return NULL;
    snprintf(release, sizeof release, " %u.%s ", read_be16(header + ZM_HEADER_RELEASE), serial);
    for (size_t i = 0; i < sizeof titles / sizeof *titles; i++)
        if (strstr(titles[i].releases, release))
            return &titles[i].facts;
    return NULL;
}

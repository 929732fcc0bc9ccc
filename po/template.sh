#!/bin/sh
# Prints the template: every string in a call of tr() or TR_LATER(), under its first file's name.
#
#     po/template.sh >po/millipoint.pot
set -eu
cd "$(dirname "$0")/.."
export LC_ALL=C

cat <<'END'
# The words of Millipoint's kiosk. Copy this to CODE.po, as in sv.po, and fill in each msgstr.
# Keep each %s and %d, in the same order, and any spaces at the ends. Buttons have little room.
msgid ""
msgstr ""
"Project-Id-Version: millipoint\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
END

# shellcheck disable=SC2016,SC2046 # No name has a space.
awk '
function add() {
    if (text != "" && !seen[text]++)
        printf "\n#: %s\n%smsgid \"%s\"\nmsgstr \"\"\n", FILENAME,
               text ~ /%/ ? "#, c-format\n" : "", text
    text = ""
}
{
    for (rest = $0; rest != ""; rest = substr(rest, RLENGTH + 1)) {
        if (depth == 0) {
            if (!match(" " rest, /[^A-Za-z0-9_](tr|TR_LATER)\(/))
                break
            RLENGTH += RSTART - 2
            depth = 1
        } else if (match(rest, /^"([^"\\]|\\.)*"/)) {
            text = text substr(rest, 2, RLENGTH - 2)
        } else {
            RLENGTH = 1
            depth += (rest ~ /^\(/) - (rest ~ /^\)/)
            if (rest !~ /^ /)
                add()
        }
    }
}' $(find frontends -name '*.[ch]' | sort)

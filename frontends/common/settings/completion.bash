# Bash completion for Millipoint's programs, installed under the name of each. Commands, options
# and choices all come from the program's --help.

# The words that follow the program's name in its usage lines.
_millipoint_commands() {
    sed -nE 's/^(usage:)? *millipoint[a-z-]* +([a-z]+)( .*)?$/\2/p' <<<"$1"
}

# An option's values, where the help has "--option a|b|c" or "--option NAME  a, b or c".
_millipoint_choices() {
    sed -nE -e 's/\[:[A-Z]+\]//g' \
        -e "s/.*$2 ([a-z0-9]+(\|[a-z0-9]+)+).*/\1/p" \
        -e "s/^ *$2 [A-Z]+ +(([a-z0-9]+, )*[a-z0-9]+) or ([a-z0-9]+)([,;].*)?\$/\1 \3/p" <<<"$1" |
        tr ',|' '  '
}

# With no reply, Bash offers file names.
_millipoint() {
    local word=$2 before=$3 help words=
    help=$("${1/#\~\//$HOME/}" --help 2>/dev/null)
    if [[ $before == = ]]; then # Bash splits --option=value into three words.
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [[ $word == -* ]]; then
        words=$(grep -oE -- '--[a-z][a-z-]*' <<<"$help" | sort -u)
    elif [[ $before =~ ^--[a-z-]+$ ]]; then
        words=$(_millipoint_choices "$help" "$before")
    elif ((COMP_CWORD == 1)); then
        words=$(_millipoint_commands "$help")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -o bashdefault -F _millipoint "${BASH_SOURCE[0]##*/}"

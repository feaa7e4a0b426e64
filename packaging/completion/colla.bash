# Completion for colla. The commands, options and formats come from its own help.
_colla() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices=
    local -a help=("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help)
    if ((COMP_CWORD == 1)); then
        choices="--help --version $("${COMP_WORDS[0]}" --help | sed -n 's/^  \([a-z]\{1,\}\) .*/\1/p')"
    elif [[ $before == --route ]]; then
        choices='auto all none'
    elif [[ $before == --colour ]]; then
        choices='timing loudness articulation'
    elif [[ $before =~ ^--(format|part|by|measure|chart|hear-as)$ ]]; then
        choices=$("${help[@]}" 2>/dev/null | sed -n "s/^ *$before [^{]*{\([^}]*\)}.*/\1/p" | tr , ' ')
    elif [[ $word == -* ]]; then
        choices=$("${help[@]}" 2>/dev/null | sed -n 's/^  \(-.,\)\{0,1\}\(--[a-z-]*\).*/\2/p')
    fi
    # shellcheck disable=SC2207 # the words have no blanks, and zsh has no mapfile
    COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _colla colla

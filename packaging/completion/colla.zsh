#compdef colla
# Completion for colla. The commands, options and formats come from its own help.
local -a choices
if ((CURRENT == 2)); then
    choices=(${(f)"$($words[1] --help | sed -n 's/^  \([a-z]\{1,\}\)  */\1:/p')"})
    _describe command choices
elif [[ $words[CURRENT-1] == --route ]]; then
    compadd auto all none
elif [[ $words[CURRENT-1] == --(format|part|by|measure|chart|hear-as) ]]; then
    compadd ${(s:,:)"$($words[1,2] --help 2>/dev/null | sed -n "s/^ *$words[CURRENT-1] [^{]*{\([^}]*\)}.*/\1/p")"}
elif [[ $PREFIX == -* ]]; then
    compadd -- $($words[1,2] --help 2>/dev/null | sed -n 's/^  \(-.,\)\{0,1\}\(--[a-z-]*\).*/\2/p')
else
    _files
fi

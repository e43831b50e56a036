# Bash completion for sarapatel and its stage commands. The words come from --help.
# shellcheck shell=bash

_sarapatel() {
    local word=$2 previous=$3 help choices
    help=$("${1/#\~/$HOME}" --messages=en --help 2>/dev/null)

    # Bash splits --option=value into three words.
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ $word == = ]]; then
        word=
    fi

    case $previous in
    --lang)
        choices=$(awk '$2 ~ /^\./ { print $1 }' <<<"$help")
        # With no language to offer, the names of all files are offered.
        [[ $(compgen -W "$choices" -- "$word") ]] || return 0
        choices+=" $(compgen -f -- "$word" | grep -iE '\.(sable(cc3?)?|scc|grammar)(\.txt)?$')"
        ;;
    --cc) choices=$(compgen -c -- "$word") ;;
    *) choices=$(sed -n "s/^  ${previous//[^a-z-]/}=\([a-z0-9|]\+\) .*/\1/p" <<<"$help" | tr '|' ' ') ;;
    esac
    if [[ ! $choices && $word == -* ]]; then
        choices=$(grep -oE -- ' --[a-zA-Z-]+=?' <<<"$help")
    fi

    # With nothing to offer, bash falls back on file names.
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    if [[ ${COMPREPLY[*]} == *= ]]; then
        compopt -o nospace 2>/dev/null
    fi
}

complete -o default -F _sarapatel sarapatel sarapatel-{tokens,parse,ast,symtab,check,codegen,grade}

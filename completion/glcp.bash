# Bash completion for glcp. Commands, flags and names all come from the program itself.

_glcp_names() { "$1" list 2>/dev/null | awk -v kind="$2" '$1 == kind { print $2 }'; }

_glcp() {
    local program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]} choices=
    case $previous in
    -a | --algorithm) choices=$(_glcp_names "$program" algorithm) ;;
    --sorter) choices=$(_glcp_names "$program" sorter) ;;
    --matcher) choices=$(_glcp_names "$program" matcher) ;;
    --from) choices=$(_glcp_names "$program" format) ;;
    --to) choices="dot edges glcp triple" ;;
    --format) choices=$("$program" "$command" --help 2>/dev/null | awk 'on { print $1 } /^output formats:/ { on = 1 }') ;;
    --labels | --comments | --start-arrows | --long-overlaps)
        choices=$("$program" info --help | awk -v flag="$previous" '$1 == flag { sub(/\|/, " ", $2); print $2 }')
        ;;
    gen) choices=$(_glcp_names "$program" generator) ;;
    -o | --output) ;;
    *) if [ "$command" = gen ]; then
        choices=$("$program" list | awk -v name="${COMP_WORDS[2]-}" \
            '$2 == name && $1 == "generator" { sub(/.*\(/, ""); gsub(/[,)]/, "="); print }')
    fi ;;
    esac
    if [ "$COMP_CWORD" -eq 1 ]; then
        choices="$("$program" --help | awk '/^  [a-z]/ { print $1 }') --help --version"
    elif [[ $word == -* ]]; then
        choices=$("$program" "$command" --help 2>/dev/null | sed -n 's/^  \(-., \|    \)\(--[a-z-]*\).*/\2/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null || true
}

complete -o default -F _glcp glcp

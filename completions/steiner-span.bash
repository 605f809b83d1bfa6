# Bash completion for steiner-span.

# Adds the words that start with $typed, each after $kept.
_steiner_span_offer() {
    local word
    for word; do
        if [[ $word == "$typed"* ]]; then COMPREPLY+=("$kept$word"); fi
    done
}

_steiner_span() {
    local typed=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} kept='' command=''
    local commands=(verify directional stages slt bound compare generate) word
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ -z $command && " ${commands[*]} " == *" $word "* ]]; then command=$word; fi
    done
    # Bash splits --option=value into three words.
    if [[ $typed == = ]]; then
        typed=''
    elif [[ $before == = ]]; then
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    local options=(--epsilon --stretch --format --output --quiet --verbose --help --version)
    local formats=(json summary svg geojson graphml dot csv gnuplot ipe html)
    local building=(--method --all-pairs --no-trim --effort --polish --edge-cost --plane)
    local spaces=(--geo --dimension)
    [[ $command == generate ]] ||
        options+=(--input-format --columns --swap-axes --label --skip-incomplete --instance --threads)
    [[ $command == generate || $command == stages ]] || options+=(--timings)
    case $command in
    '') options+=("${building[@]}" "${spaces[@]}") ;;
    verify)
        options+=("${spaces[@]}" --quick --edges --edge-ends --edge-columns --edge-header --terminals)
        ;;
    directional) options+=(--direction) ;;
    stages) options+=(--direction) formats=(json svg) ;;
    slt) options+=(--source) ;;
    bound) formats=(json summary) ;;
    compare) options+=("${building[@]}" "${spaces[@]}" --no-bound) formats=(table summary csv svg) ;;
    generate) options+=(--count --seed --dimension) formats=(table csv) ;;
    esac

    COMPREPLY=()
    case $before in
    -o | --output | --edges) return ;;
    -m | --method)
        kept=${typed%"${typed##*,}"} typed=${typed##*,}
        _steiner_span_offer bhore-toth steiner-greedy greedy theta yao wspd sparse
        ;;
    --effort) _steiner_span_offer 0 1 2 3 ;;
    -f | --format) _steiner_span_offer "${formats[@]}" ;;
    --input-format)
        _steiner_span_offer table table-decimal-comma table-decimal-point table-uncounted tsplib \
            or-library steinlib triangle rbox json geojson result table-headed list off edge-table \
            dot gnuplot xml
        ;;
    --edge-ends) _steiner_span_offer 0 1 label ;;
    -[etjnd] | --epsilon | --stretch | --threads | --count | --dimension | --seed | --columns | \
        --label | --edge-columns | --edge-cost | --instance | --terminals | --direction | --source) ;;
    *)
        if [[ $typed == -* ]]; then
            _steiner_span_offer "${options[@]}"
        elif [[ $command == generate ]]; then
            _steiner_span_offer uniform clusters grid circle square rails staircase spiral line \
                wavy streets coast lower-bound cube sphere lattice plates helix
        else
            # With no word on offer, bash completes file names itself.
            ((COMP_CWORD > 1)) || _steiner_span_offer "${commands[@]}"
            if ((${#COMPREPLY[@]})); then
                compopt -o filenames 2>/dev/null
                mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$typed")
            fi
            return 0
        fi
        ;;
    esac
    compopt +o default 2>/dev/null || true
}

complete -o default -F _steiner_span steiner-span

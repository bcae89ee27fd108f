
# After a command, offer families and cells as well as its options.
_complete_unisolve_words() {
  _complete_unisolve "$@"
  local word=${COMP_WORDS[COMP_CWORD]}
  if [ "$COMP_CWORD" -gt 1 ] && [[ $word != -* && ${COMP_WORDS[COMP_CWORD - 1]} != -* ]]; then
    COMPREPLY=($(compgen -W "@WORDS@" -- "$word"))
  fi
}
complete -F _complete_unisolve_words -o default unisolve ./unisolve

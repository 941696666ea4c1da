# From the static libraries `archive_parts`, `closed_object`, whose only global names are glcp_*.
# An archive hides nothing by itself, so all is linked into one object and its other names made local.

# Under -flto that link must produce machine code: objcopy cannot rename in a compiler's own format.
partial_link = ['-r', '-nostdlib']
if cc.get_id() == 'gcc' and cc.version().version_compare('>=9')
  partial_link += '-flinker-output=nolto-rel'
endif
if get_option('b_lto')
  partial_link += '-flto'
endif
if cc.get_linker_id() == 'ld.lld'
  partial_link += '-fuse-ld=lld'
endif
foreach flag : get_option('c_args') + get_option('c_link_args')
  if flag.startswith('-flto') or flag.startswith('-fuse-ld=')
    partial_link += flag
  endif
endforeach

one_object = custom_target(
  input: archive_parts,
  output: 'whole.o',
  command: [cc.cmd_array(), partial_link, '-o', '@OUTPUT@', '-Wl,--whole-archive', '@INPUT@'],
)
closed_object = custom_target(
  input: one_object,
  output: 'glcp.o',
  command: [find_program('objcopy'), '--wildcard', '--keep-global-symbol=glcp_*', '@INPUT@', '@OUTPUT@'],
)

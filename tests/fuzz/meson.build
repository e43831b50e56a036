# tests/fuzz/run configures a build with this option. Any other build only replays the samples.
has_libfuzzer = '-fsanitize=fuzzer-no-link' in get_option('c_args')

foreach name : language_names
  target = executable(
    'fuzz-' + name,
    'target.c',
    has_libfuzzer ? 'mutator.c' : 'replay.c',
    c_args: '-DFUZZED_LANGUAGE="@0@"'.format(name),
    link_args: has_libfuzzer ? ['-fsanitize=fuzzer'] : [],
    dependencies: core,
  )
  if not has_libfuzzer
    test(
      'fuzz-replay-' + name,
      target,
      args: ['samples' / name, 'tests/programs' / name],
      workdir: meson.project_source_root(),
      suite: 'generated',
      kwargs: test_options,
    )
  endif
endforeach

target = executable(
  'fuzz-sable',
  ['sable.c'] + (has_libfuzzer ? [] : ['replay.c']),
  link_args: has_libfuzzer ? ['-fsanitize=fuzzer'] : [],
  dependencies: core,
)
if not has_libfuzzer
  test(
    'fuzz-replay-sable',
    target,
    args: 'samples/grammars',
    workdir: meson.project_source_root(),
    suite: 'generated',
    kwargs: test_options,
  )
endif

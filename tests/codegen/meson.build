# The runtime's units run at both widths, and once with the plain C11 that stands in for POSIX and
# for the compiler's built-ins.
runtime_settings = {
  '64': [],
  '32-plain': ['-DRT_INT_BITS=32', '-DRT_REAL_BITS=32', '-DRT_POSIX=0', '-DRT_NO_BUILTINS'],
}
foreach part : ['numbers', 'memory', 'io']
  foreach settings, c_args : runtime_settings
    name = 'runtime_@0@_@1@'.format(part, settings)
    source = 'test_runtime_' + part + '.c'
    program = executable(name, source, c_args: [c_args, '-Wno-unused-function'], dependencies: core)
    test(name, program, kwargs: test_options)
  endforeach
endforeach

test('bounds', executable('test_bounds', 'test_bounds.c', dependencies: core), kwargs: test_options)

foreach name : ['compilers', 'debugging', 'names', 'recursion', 'resources', 'streams', 'translation']
  test('emitted-' + name, python, args: files('test_' + name + '.py'), kwargs: test_options)
endforeach

# The core as one WebAssembly module, with no JavaScript of emscripten's: toolchain.js loads it.
exported = ['malloc', 'free', 'session_new', 'session_answer']
executable(
  'sarapatel',
  ['compilation.c', 'frames.c', 'grading.c', 'host.c', 'run.c'],
  name_suffix: 'wasm',
  dependencies: core,
  link_args: [
    '--no-entry',
    '-Wl,--fatal-warnings', # a call that does not match its function would trap
    '-sEXPORTED_FUNCTIONS=_' + ',_'.join(exported),
    '-sTOTAL_STACK=4MB',
    '-sALLOW_MEMORY_GROWTH',
    '-sMAXIMUM_MEMORY=1GB',
    # GLib calls functions through pointers of other types, which would trap.
    '-sEMULATE_FUNCTION_POINTER_CASTS',
  ],
)

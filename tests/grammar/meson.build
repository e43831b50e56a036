fixture = static_library('fixture', 'fixture.c', dependencies: core)

foreach name : ['advice', 'limits', 'mutants', 'steps']
  test(
    'grammar-' + name,
    executable('test_' + name, 'test_' + name + '.c', link_with: fixture, dependencies: core),
    workdir: meson.project_source_root(),
    kwargs: test_options,
  )
endforeach

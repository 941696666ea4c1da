foreach name : ['commands', 'definition', 'library', 'stored', 'structures']
  tests += {
    'match_' + name: files(
      'test_' + name + '.c',
      'definition.c',
      'exercise.c',
      'graphs.c',
      '../core/fixtures.c',
      '../formats/datasets.c',
    ),
  }
endforeach

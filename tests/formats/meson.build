foreach name : ['assemblies', 'doubts', 'dot', 'graphviz', 'input', 'lists', 'sequences', 'stored', 'writers']
  tests += {'formats_' + name: files('test_' + name + '.c', 'cases.c', 'datasets.c')}
endforeach

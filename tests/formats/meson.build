foreach name : ['assemblies', 'automata', 'bwts', 'doubts', 'dot', 'graphviz', 'indexes', 'input', 'lists', 'sequences', 'stored', 'writers']
  tests += {'formats_' + name: files('test_' + name + '.c', 'cases.c', 'datasets.c')}
endforeach

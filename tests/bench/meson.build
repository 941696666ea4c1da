foreach name : [
  'claims',
  'compare',
  'config',
  'heap',
  'history',
  'outside',
  'plots',
  'report',
  'resume',
  'run',
  'scripts',
  'statistics',
]
  tests += {'bench_' + name: files('test_' + name + '.c', 'experiments.c')}
endforeach

foreach name : [
  'claims',
  'compare',
  'config',
  'heap',
  'endings',
  'history',
  'matching',
  'outside',
  'plots',
  'rankings',
  'report',
  'resume',
  'run',
  'scripts',
  'statistics',
]
  tests += {'bench_' + name: files('test_' + name + '.c', 'experiments.c')}
endforeach

foreach name : [
  'base',
]
  tests += {name: files('test_' + name + '.c')}
endforeach

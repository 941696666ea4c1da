foreach name : ['base', 'hosting', 'library', 'manual', 'platforms', 'threads']
  tests += {name: files('test_' + name + '.c')}
endforeach

foreach name : ['commands', 'definition', 'faults', 'generators', 'induce', 'large', 'structures']
  tests += {name: files('test_' + name + '.c', 'fixtures.c', 'oracle.c')}
endforeach

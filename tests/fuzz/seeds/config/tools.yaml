inputs: [{file: ["${A}/*.fa", b], from: text, labels: list, commands: t}]
commands:
  - {name: t, run: [a, "{input}$${x}{{work}}", "", "{threads}"], input: triple, directory: "{work}", result: {file: "{output}", format: text, reduced: no}}

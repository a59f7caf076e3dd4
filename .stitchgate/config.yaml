# Stitchgate's own architecture. Data moves one way through the stages, from parse to report.
include: ['src']
uncovered: fail

layers:
  - { name: api, collectors: [{ type: glob, value: src/api }] }
  - { name: model, collectors: [{ type: glob, value: src/model }] }
  - { name: bundle, collectors: [{ type: glob, value: src/bundle }] }
  - { name: parse, collectors: [{ type: glob, value: src/parse }] }
  - { name: link, collectors: [{ type: glob, value: src/link }] }
  - { name: stitch, collectors: [{ type: glob, value: src/stitch }] }
  - { name: compare, collectors: [{ type: glob, value: src/compare }] }
  - { name: gate, collectors: [{ type: glob, value: src/gate }] }
  - { name: report, collectors: [{ type: glob, value: src/report }] }
  - { name: source, collectors: [{ type: glob, value: src/source }] }
  - { name: storage, collectors: [{ type: glob, value: src/storage }] }
  - { name: config, collectors: [{ type: glob, value: src/config }] }
  - { name: layers, collectors: [{ type: glob, value: src/layers }] }
  - { name: plugins, collectors: [{ type: glob, value: src/plugins }] }
  - { name: federation, collectors: [{ type: glob, value: src/federation }] }
  - { name: engine, collectors: [{ type: glob, value: src/engine }] }
  - { name: commands, collectors: [{ type: glob, value: 'src/{setup,triage}' }] }
  - { name: cli, collectors: [{ type: glob, value: src/cli }] }
  - { name: github, collectors: [{ type: glob, value: src/github }] }
  - { name: library, collectors: [{ type: glob, value: src/index.ts }] }

ruleset:
  # The public types use nothing else, so nothing internal can show through them.
  api: []
  model: [api]
  parse: [+model, bundle]
  link: [+parse]
  stitch: [+link]
  compare: [+stitch]
  gate: [+compare]
  report: [+model, bundle]
  source: [+model]
  storage: [+model]
  # The config names the weights that stitching has.
  config: [+source, stitch]
  layers: [+model, config]
  plugins: [+compare, +layers]
  federation: [+gate, source]
  engine: [+federation, +plugins, +config, storage, report]
  commands: [+engine]
  cli: [+model, bundle, report, engine, commands]
  github: [+model, bundle, report, engine, source]
  library: [+model, engine, storage]

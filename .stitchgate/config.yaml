# Stitchgate's own architecture. Data moves one way through the stages, from source to report.
include: ['src']
uncovered: fail

layers:
  - { name: api, collectors: [{ type: glob, value: src/api }] }
  - { name: model, collectors: [{ type: glob, value: src/model }] }
  - { name: bundle, collectors: [{ type: glob, value: src/bundle }] }
  - { name: conventions, collectors: [{ type: glob, value: src/conventions }] }
  - { name: syntax, collectors: [{ type: glob, value: src/syntax }] }
  - { name: platforms, collectors: [{ type: glob, value: src/platforms }] }
  - { name: code, collectors: [{ type: glob, value: src/code }] }
  - { name: bind, collectors: [{ type: glob, value: src/bind }] }
  - { name: parse, collectors: [{ type: glob, value: 'src/formats/*/parse' }] }
  - { name: link, collectors: [{ type: glob, value: 'src/formats/*/{link,library}' }] }
  - { name: judge, collectors: [{ type: glob, value: src/judge }] }
  - { name: contracts, collectors: [{ type: glob, value: src/contracts }] }
  - { name: gate, collectors: [{ type: glob, value: src/gate }] }
  - { name: fix, collectors: [{ type: glob, value: src/fix }] }
  - { name: report, collectors: [{ type: glob, value: src/report }] }
  - { name: source, collectors: [{ type: glob, value: src/source }] }
  - { name: storage, collectors: [{ type: glob, value: src/storage }] }
  - { name: config, collectors: [{ type: glob, value: src/config }] }
  - { name: architecture, collectors: [{ type: glob, value: src/extensions/architecture }] }
  - { name: plugins, collectors: [{ type: glob, value: src/extensions/plugins }] }
  - { name: learning, collectors: [{ type: glob, value: src/extensions/learning }] }
  - { name: federation, collectors: [{ type: glob, value: src/extensions/federation }] }
  - { name: registry, collectors: [{ type: glob, value: src/engine/registry.ts }] }
  - name: engine
    collectors:
      - type: bool
        must: [{ type: glob, value: src/engine }]
        must_not: [{ type: layer, value: registry }]
  - { name: commands, collectors: [{ type: glob, value: src/commands }] }
  - { name: cli, collectors: [{ type: glob, value: src/cli }] }
  - { name: github, collectors: [{ type: glob, value: src/github }] }
  - { name: library, collectors: [{ type: glob, value: src/index.ts }] }

ruleset:
  # The public types use nothing else, so nothing internal can show through them.
  api: []
  model: [api]
  conventions: []
  syntax: [+model, bundle]
  platforms: [+model]
  code: [+syntax, conventions]
  bind: [+code, platforms]
  # The two halves of every format. One format may build on another, but none knows a contract.
  parse: [+code, platforms]
  link: [+parse, bind]
  judge: [+bind]
  # A contract may read the format that it is about.
  contracts: [+judge, +link]
  gate: [+syntax]
  report: [+model, bundle]
  fix: [+code, source]
  source: [+model, conventions]
  storage: [+model]
  # The config names the weights that matching by name has.
  config: [+source, judge]
  architecture: [+model, config, judge]
  learning: [+model, config, judge]
  plugins: [+architecture, +code, learning]
  # It runs the engine on other repositories, and judges their variables and references by our contracts.
  federation: [+judge, contracts, gate, source, storage, engine]
  # The only shared file that names the formats, and that lists the contracts.
  registry: [+contracts, gate, architecture, learning, plugins, federation]
  engine: [+judge, +plugins, +config, gate, report, fix, storage, federation, registry]
  commands: [+engine]
  cli: [+model, bundle, report, engine, federation, commands]
  github: [+model, bundle, report, fix, engine, federation, source]
  library: [+model, engine, federation, storage]

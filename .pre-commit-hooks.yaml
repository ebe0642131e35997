# The files of one crate must reach one process together, hence require_serial.
- id: upgrade-syntax
  name: upgrade-syntax
  description: Upgrades Rust written before 1.0 to code that today's rustc builds.
  entry: upgrade-syntax
  language: node
  files: \.r[sc]$
  require_serial: true

- id: upgrade-syntax-check
  name: upgrade-syntax-check
  description: Fails on Rust written before 1.0, and changes nothing.
  entry: upgrade-syntax --check
  language: node
  files: \.r[sc]$
  require_serial: true

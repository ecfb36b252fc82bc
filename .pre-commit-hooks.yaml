- id: sortsmith
  name: sortsmith fix
  description: Sorts the files that have a Sortsmith rule or a keep-sorted region.
  entry: sortsmith fix --
  language: node
  types: [file]
  require_serial: true
- id: sortsmith-check
  name: sortsmith check
  description: Fails if a file with a Sortsmith rule or a keep-sorted region is out of order.
  entry: sortsmith check --
  language: node
  types: [file]
  require_serial: true

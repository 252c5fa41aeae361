# The check takes no file names, since a change to one file can break a test line in another.
- id: bunkei-check
  name: bunkei check
  description: Run every check and test line of the pattern dictionaries.
  entry: bunkei check
  language: python
  files: '(?i)(\.pat|\.fdt|\.postgen\.xml|(^|/)bunkei\.toml)$'
  pass_filenames: false
  require_serial: true

- id: bunkei-fmt
  name: bunkei fmt
  description: Format pattern files and feature tables.
  entry: bunkei fmt
  language: python
  files: '(?i)\.(pat|fdt)$'
  require_serial: true

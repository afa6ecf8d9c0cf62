packages:
  - packages/*
  - examples/*
  - e2e/*
  - bench

allowBuilds:
  "@apollo/protobufjs": false
  "@parcel/watcher": false
  bun: true
  deno: true
  esbuild: false
  node: true

shellEmulator: true

skills:
  dirs: []

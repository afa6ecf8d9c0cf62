packages:
  - packages/*
  - examples/*
  - e2e/*
  - bench

allowBuilds:
  bun: true
  deno: true
  esbuild: false
  node: true

shellEmulator: true

skills:
  dirs: []

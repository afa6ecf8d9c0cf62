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
  vue-demi: false

# e2e/runtimes uses only React Native's XMLHttpRequest, so its build tools are not installed.
overrides:
  "react-native>@react-native/codegen": "-"
  "react-native>@react-native/community-cli-plugin": "-"
  "react-native>@react-native/gradle-plugin": "-"
  "react-native>@react-native/virtualized-lists": "-"
  "react-native>hermes-compiler": "-"
  "react-native>metro-runtime": "-"
  "react-native>metro-source-map": "-"
  "react-native>pretty-format": "-"
  "react-native>react-devtools-core": "-"
  "react-native>yargs": "-"

shellEmulator: true

skills:
  dirs: []

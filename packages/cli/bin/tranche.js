#!/usr/bin/env node
import { run } from "../dist/index.js";

// Not `exitCode`: a catalogue that `tranche events` has imported may hold the process open.
process.exit(await run(process.argv.slice(2)));

// Run with --conditions=react-server. Reads payloads as a JSON list, and writes the server-component
// payload of a prop that hands them over.
import { json } from "node:stream/consumers";
import { handOver, readPayloads } from "@tranche/core";
import { renderToPipeableStream } from "react-server-dom-turbopack/server.node";

const execution = readPayloads(ReadableStream.from(await json(process.stdin)), { coalesce: false });
renderToPipeableStream({ stream: handOver(execution) }, {}).pipe(process.stdout);

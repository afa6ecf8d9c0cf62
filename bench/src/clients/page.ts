import { reactRow } from "./react.ts";

globalThis.runRow = (_id, effort) => reactRow.run(effort);

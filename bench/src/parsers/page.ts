import { parserRows } from "./rows.ts";

globalThis.runRow = (id, effort) => parserRows.find((row) => row.id === id)!.run(effort);

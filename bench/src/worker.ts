import type { Effort } from "./harness/measure.ts";
import { rows } from "./rows.ts";

const [id, effort] = process.argv.slice(2);
process.once("disconnect", () => process.exit());

const report = await rows.find((row) => row.id === id)!.run(JSON.parse(effort!) as Effort);
process.send!(report, () => process.exit());

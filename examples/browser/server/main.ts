import { startDemo } from "./demo.ts";

const { url } = await startDemo();
console.log(`\nThe demo is at ${url}\nPress Ctrl+C to stop it.`);

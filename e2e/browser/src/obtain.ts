// `pnpm run browser`. It runs once before the suites, which would otherwise race to install one.
import { obtainBrowser } from "./find-browser.ts";
import { thisMachine } from "./this-machine.ts";

console.log(`The tests use the browser at ${obtainBrowser(thisMachine)}`);

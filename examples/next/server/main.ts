import { setTimeout as sleep } from "node:timers/promises";
import { createShopSchema, startServer } from "@tranche/example-server";
import { buildApp, startApp } from "./next.ts";

// Half the shop's speed leaves time to watch.
const shop = await startServer({ schema: createShopSchema((_name, ms) => sleep(2 * ms)) });
console.log("Building the Next.js app…");
await buildApp(shop.url);
const app = await startApp((text) => process.stderr.write(text));
process.once("SIGTERM", () => void app.close().then(shop.close));
console.log(`\nThe shop is at ${app.url}\nPress Ctrl+C to stop it.`);

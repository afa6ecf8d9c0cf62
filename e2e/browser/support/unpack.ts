import { findChromium } from "../src/chromium.ts";

/** Two workers that unpacked Chromium at once would each run the other's half-written file. */
export default async function unpack(): Promise<void> {
  await findChromium();
}

import { createRelayTransport } from "@tranche/relay";
import { vi } from "vitest";
import { relayDriver } from "./drivers/relay.ts";
import { simulate } from "./src/simulate.ts";

vi.mock("relay-runtime", async () => {
  const { default: Relay } = await import("relay-runtime-18");
  return { ...Relay, default: Relay };
});

simulate("Relay 18", relayDriver(createRelayTransport, false), 40);

import { createRelayTransport } from "@tranche/relay";
import { vi } from "vitest";
import { relayDriver } from "./drivers/relay.ts";
import { replay, simulate } from "./src/simulate.ts";

vi.mock("relay-runtime", async () => {
  const { default: Relay } = await import("relay-runtime-18");
  return { ...Relay, default: Relay };
});

const driver = relayDriver(createRelayTransport, false);

simulate("Relay 18", driver, 40);

replay("a second reader that joins the open response is no refetch", driver, {
  list: "cursor",
  dialect: "id",
  directives: "defer",
  retry: false,
  hooks: false,
  steps: [
    ["loadMore", 37],
    ["mount", 19],
  ],
});

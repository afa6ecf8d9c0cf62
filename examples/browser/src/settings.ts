import { CLIENTS } from "./clients/index.ts";
import { WIRES } from "./wires.ts";

export interface Settings {
  client: keyof typeof CLIENTS;
  wire: keyof typeof WIRES;
  retry: boolean;
}

/** The switches live in the address, so that a reload keeps them. */
export function readSettings(): Settings {
  const parameters = new URLSearchParams(location.search);
  return {
    client: keyOf(CLIENTS, parameters.get("client")) ?? "standalone",
    wire: keyOf(WIRES, parameters.get("wire")) ?? "id",
    retry: parameters.get("retry") === "true",
  };
}

export function writeSettings({ client, wire, retry }: Settings): void {
  const parameters = new URLSearchParams({ client, wire, retry: String(retry) });
  history.replaceState(null, "", `?${parameters.toString()}`);
}

function keyOf<T extends object>(choices: T, key: string | null): keyof T | undefined {
  return key !== null && Object.hasOwn(choices, key) ? (key as keyof T) : undefined;
}

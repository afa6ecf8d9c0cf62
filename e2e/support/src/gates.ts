export type Gates = ReturnType<typeof createGates>;

function createSignal() {
  let fire!: () => void;
  const fired = new Promise<void>((resolve) => (fire = resolve));
  return { fire, fired };
}

/** Named points where a server waits for the test. A gate is open unless it is held. */
export function createGates(...held: string[]) {
  const closed = new Map(held.map((name) => [name, createSignal()]));
  const arrivals = new Map<string, ReturnType<typeof createSignal>>();
  const arrival = (name: string) =>
    arrivals.get(name) ?? arrivals.set(name, createSignal()).get(name)!;

  function release(...names: string[]): void {
    for (const name of names) {
      closed.get(name)?.fire();
      closed.delete(name);
    }
  }

  return {
    release,
    releaseAll: (): void => release(...closed.keys()),
    hold(...names: string[]): void {
      for (const name of names) if (!closed.has(name)) closed.set(name, createSignal());
    },
    /** For the server: waits while the gate is held. */
    pass: async (name: string): Promise<void> => {
      arrival(name).fire();
      await closed.get(name)?.fired;
    },
    /** For the test: waits until the server has come to the gate. */
    reached: (name: string): Promise<void> => arrival(name).fired,
  };
}

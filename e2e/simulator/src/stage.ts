// One run of one script: the server, the app and its mounted queries.

import { backoff } from "@tranche/core";
import { createModel } from "./model.ts";
import { type Allowances, Screen } from "./screen.ts";
import type { Script } from "./script.ts";
import { createServer } from "./server.ts";
import type { App, Driver, Setup, Shape, Side, Watcher } from "./types.ts";
import { settle } from "./world.ts";

/** A breach of the rule. */
export class Fault extends Error {}

export type Stage = Awaited<ReturnType<typeof createStage>>;

const MAX_ROUNDS = 100;

export async function createStage(driver: Driver, script: Script, side: Side) {
  const { list, hooks } = script;
  const isReadable = side === "tranche" || driver.stockDialects.includes(script.dialect);
  const dialect = isReadable ? script.dialect : driver.stockDialects[0]!;
  const model = createModel(list);
  const server = createServer(model, dialect);
  const screens = new Map<Screen, Watcher>();
  const allowed: Allowances = {
    hasFailed: false,
    mayBlank: false,
    mayLosePages: false,
    missed: new Set(),
    guess: undefined,
    pagedIn: new Set(),
    removals: 0,
  };
  let renders = 0;
  let fault: string | undefined;

  const setupFor = (side: Side, saved?: unknown): Setup => ({
    side,
    dialect,
    list,
    hooks,
    directives: side === "control" ? "none" : script.directives,
    retry: side === "tranche" && script.retry ? backoff({ attempts: 20, delayMs: 1 }) : undefined,
    url: "http://127.0.0.1/graphql",
    fetch: server.fetch,
    subscribe: server.subscribe,
    saved,
  });

  const stage = {
    driver,
    list,
    dialect,
    model,
    server,
    screens,
    allowed,
    app: (await driver.start(setupFor(side))) as App,
    mutations: 0,
    /** Whether offsets are whole pages, or the rows on show. An app that mixed the two would skip rows. */
    pagesByNumber: undefined as boolean | undefined,
    /** What the server has changed without telling the app, until a response has carried it. */
    untold: new Set<string>(),
    /** Ends the mutation that is held, if one is. */
    decide: undefined as ((isAccepted: boolean) => void) | undefined,

    report: (message: string) => void (fault ??= message),

    mount(shape: Shape, id: string): Screen {
      const screen = new Screen(shape, id, model, list);
      screens.set(screen, undefined!);
      const watcher = stage.app.watch(shape, id, (shown) => {
        if (!screens.has(screen)) return;
        renders++;
        const found = screen.show(shown, allowed);
        if (found) stage.report(`on the way, ${found}: ${screen.toString()}`);
      });
      screens.set(screen, watcher);
      return screen;
    },

    leave(screen: Screen): void {
      const watcher = screens.get(screen)!;
      screens.delete(screen);
      watcher.leave();
    },

    leaveAll: () => screens.forEach((_, screen) => stage.leave(screen)),

    /** A page load: the old client goes, and a new one starts from its saved cache. */
    async reload(saved: unknown, isStock: boolean): Promise<void> {
      if (driver.savesDataUnderRefetch) stage.untold.forEach((value) => allowed.missed.add(value));
      stage.leaveAll();
      stage.app.stop();
      await stage.settle();
      for (const response of server.open) response.cut();
      if (isStock) side = "control";
      stage.app = await driver.start(setupFor(side, saved));
    },

    async settle(): Promise<void> {
      if (!(await settle(() => renders + server.counts.activity))) stage.report("it never rests");
      if (fault) throw new Fault(fault);
      if (server.open.size > 0 || stage.decide) return;
      stage.untold.clear();
      allowed.mayBlank = allowed.mayLosePages = false;
    },

    /** Lets every response end. */
    async finish(this: void): Promise<void> {
      await stage.settle();
      for (let round = 0; server.open.size > 0; round++) {
        if (round > MAX_ROUNDS) throw new Fault("the requests never end");
        for (const { gates } of server.open) for (const gate of gates.splice(0)) gate.release();
        await stage.settle();
      }
    },
  };
  return stage;
}

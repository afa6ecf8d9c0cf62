import { type Action, ACTIONS, decide, loadMore } from "./actions.ts";
import type { Screen } from "./screen.ts";
import type { Script } from "./script.ts";
import { createStage, Fault, type Stage } from "./stage.ts";
import type { Driver, Side } from "./types.ts";
import { isolate } from "./world.ts";

export interface Outcome {
  fault: string | undefined;
  /** What was on show after each step. */
  trace: string[];
  queries: number;
  /** How many queries it may send beyond those of the control. */
  spareQueries: number;
}

/** For each mounted query, and each action that meets an open response. */
const SPARE_QUERIES = 2;

/** Plays a script, lets every response end, and then comes back to the app as a later visit would. */
export async function play(driver: Driver, script: Script, side: Side): Promise<Outcome> {
  const stage = await createStage(driver, script, side);
  const { server, screens } = stage;
  const outcome: Outcome = { fault: undefined, trace: [], queries: 0, spareQueries: 0 };
  let pagingQueries = 0;

  function trace(step: string): void {
    const counts = `${server.counts.queries} sent, ${server.open.size} open`;
    outcome.trace.push(`${step.padEnd(22)} ${counts}: ${[...screens.keys()].join(" | ")}`);
  }

  async function perform(step: string, run: () => unknown): Promise<void> {
    try {
      await run();
      await stage.settle();
    } finally {
      trace(step);
    }
  }

  /** Every mounted query must be right, and one that pages must reach the end without a hole. */
  async function judge(when: string): Promise<void> {
    const check = (screen: Screen, mustBeWhole?: boolean) => {
      const found = screen.judge(stage.allowed, mustBeWhole);
      if (found) throw new Fault(`${when}, ${found}: ${screen.toString()}`);
    };
    await perform(when, stage.finish);
    for (const screen of screens.keys()) check(screen);

    const pager = [...screens.keys()].find(({ shape, shown }) => shape === "board" && !shown.error);
    if (script.list === "whole" || !pager) return;
    const before = server.counts.queries;
    for (let pages = 0; pages < 10 && loadMore(stage, pager); pages++) {
      await perform("load the rest", stage.finish);
    }
    pagingQueries += server.counts.queries - before;
    check(pager, true);
  }

  async function run(): Promise<void> {
    let first!: Screen;
    await perform("mount", () => (first = stage.mount("board", "a")));
    let isCalm = true;
    let wasLeftOpen = false;
    checkNothingIsLate(stage, first);
    for (const [name, n] of script.steps) {
      const action: Action = ACTIONS[name];
      const [wasOpen, mounted] = [server.open.size > 0, screens.size];
      await perform(`${name} ${n}`, () => action.run(stage, n));
      isCalm &&= action.isCalm === true;
      if (isCalm) checkNothingIsLate(stage, first);
      if (!action.isCalm && (wasOpen || server.open.size > 0)) {
        outcome.spareQueries += SPARE_QUERIES * Math.max(mounted, screens.size, 1);
        wasLeftOpen ||= screens.size < mounted || name === "changeVariables";
      } else if (wasLeftOpen && screens.size > mounted) {
        // Each query selects other fields of what was left unfinished, and has to fetch its own.
        outcome.spareQueries++;
      }
    }
    await decide(stage, true);
    await judge("in the end");

    const visited = new Set(["a", ...[...screens.keys()].map(({ boardId }) => boardId)]);
    await perform("leave", stage.leaveAll);
    stage.allowed.hasFailed = false;
    for (const shape of ["titles", "board"] as const) {
      for (const id of visited) stage.mount(shape, id);
      await judge("on a later visit");
    }
    const { mutations } = server.counts;
    if (mutations !== stage.mutations) {
      throw new Fault(`${stage.mutations} mutations were sent ${mutations} times`);
    }
  }

  const onThrown = (error: unknown) => {
    // Stock clients let the rejection of their own abort escape.
    if (side !== "tranche" && (error as Error | undefined)?.name === "AbortError") return;
    stage.report(`it throws ${(error as Error | undefined)?.stack ?? String(error)}`);
  };
  await isolate(async () => {
    await run().catch((error: Error) => {
      outcome.fault = error instanceof Fault ? error.message : `it throws ${error.stack}`;
    });
    stage.leaveAll();
    stage.app.stop();
    await stage.settle().catch((error: Error) => (outcome.fault ??= error.message));
  }, onThrown);
  outcome.queries = server.counts.queries - pagingQueries;
  return outcome;
}

/** On a first load, all that the server has sent is on show. A note may be sent before its row. */
function checkNothingIsLate({ server }: Stage, screen: Screen): void {
  const sent = new Set(server.sent.join().match(/\w+ (title|note|summary) 0/g));
  const shown = new Set(screen.values.values());
  for (const value of sent) {
    const isDue = sent.has(value.replace("note", "title"));
    if (isDue && !shown.has(value)) throw new Fault(`${value} is late: ${screen.toString()}`);
  }
}

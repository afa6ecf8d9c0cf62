// What can happen between two payloads. An action's number picks among its possible targets.

import { PAGE_SIZE } from "./documents.ts";
import type { Gate } from "./resolvers.ts";
import type { Screen } from "./screen.ts";
import type { Stage } from "./stage.ts";
import type { List, Shape, Upkeep } from "./types.ts";

export interface Action {
  /** How often scripts have it. Default 1. */
  weight?: number;
  /** Where it makes sense. Default everywhere. */
  lists?: readonly List[];
  /** It leaves an open response alone: every part still shows, and no request is added. */
  isCalm?: boolean;
  run(stage: Stage, n: number): unknown;
}

const among = <T>(items: Iterable<T>, n: number): T | undefined => {
  const all = [...items];
  return all[n % all.length];
};

const screenOf = ({ screens }: Stage, n: number, shape?: Shape) =>
  among(
    [...screens.keys()].filter((screen) => screen.shape === (shape ?? screen.shape)),
    n,
  );
const boardOf = (stage: Stage, n: number) => screenOf(stage, n)?.boardId ?? "a";

/** Any task but the one whose mutation is held. */
const taskOf = (stage: Stage, n: number) =>
  among(
    stage.model
      .board(boardOf(stage, n))
      .rows.filter(({ id }) => !stage.allowed.guess?.startsWith(`${id} `)),
    n >> 1,
  )!;

/** Tasks with odd numbers have detail pages, so only the others are ever removed. */
const removableOf = (stage: Stage, board: string, n: number) =>
  among(
    stage.model
      .board(board)
      .rows.filter(({ id, rank }) => rank % 2 === 0 && !stage.allowed.guess?.startsWith(`${id} `)),
    n >> 1,
  );

function takeGate({ server }: Stage, n: number, kind?: Gate["kind"]): Gate | undefined {
  const waiting = [...server.open].flatMap(({ gates }) => gates.map((gate) => ({ gate, gates })));
  const { gate, gates } =
    among(
      waiting.filter(({ gate }) => gate.kind === (kind ?? gate.kind)),
      n,
    ) ?? {};
  return gates?.splice(gates.indexOf(gate!), 1)[0];
}

function noteFailure({ allowed, untold, screens }: Stage): void {
  allowed.hasFailed = true;
  for (const value of untold) allowed.missed.add(value);
  for (const screen of screens.keys()) screen.reach = -Infinity;
}

function noteFirstPage({ allowed, screens, list }: Stage): void {
  allowed.mayLosePages = list !== "whole";
  for (const screen of screens.keys()) screen.reach = -Infinity;
}

function noteInvalidation(stage: Stage): void {
  stage.allowed.mayBlank = true;
  noteFirstPage(stage);
}

function cut(stage: Stage, n: number): void {
  if (stage.server.open.size === 0) return;
  noteFailure(stage);
  // A change of network takes every connection, and a deploy may take one.
  for (const response of n % 2 ? stage.server.open : [among(stage.server.open, n >> 1)!]) {
    response.cut();
  }
}

function fail(stage: Stage, n: number, kind: Gate["kind"]): void {
  // The flat dialect has no word for a failed stream: it would say that the item is null.
  if (kind === "stream" && stage.dialect === "flat") return cut(stage, n);
  const gate = takeGate(stage, n, kind);
  if (gate) noteFailure(stage);
  gate?.fail();
}

/** Another user changes a board, so that fetching it again makes a difference. */
function changeUntold(stage: Stage, id: string, n: number): void {
  const { model, untold } = stage;
  const board = model.board(id);
  // Only one query reads the summary. Other changes need a cache that passes them on.
  const change = stage.driver.isNormalized && stage.list === "whole" ? n % 4 : 0;
  const row = removableOf(stage, id, n >> 1);
  if (change === 1) {
    untold.add(model.add(id, false).id);
  } else if (change === 2 && row) {
    untold.add(model.remove(id, row.id).id);
  } else if (change === 3 && row) {
    untold.add(row.note);
    row.note = model.nextValue(row.id, "note");
  } else {
    untold.add(board.summary);
    board.summary = model.nextValue(id, "summary");
  }
}

function fetchAgain(stage: Stage, n: number, how: "refetch" | "poll"): void {
  const screen = screenOf(stage, n);
  if (!screen) return;
  // A poll may be skipped while its query is in flight, and the next one makes up for it.
  const mustFetch = how === "refetch" || (stage.server.open.size === 0 && !screen.shown.error);
  if (screen.shape === "board" && mustFetch) changeUntold(stage, screen.id, n >> 1);
  noteFirstPage(stage);
  stage.screens.get(screen)![how]!();
}

function edit(stage: Stage, n: number, field: "title" | "note"): void {
  const { id } = taskOf(stage, n);
  stage.mutations++;
  stage.app.edit(field, { id, value: stage.model.nextValue(id, field) });
}

function guess(stage: Stage, n: number): void {
  if (stage.decide) return;
  const { id } = taskOf(stage, n);
  const value = stage.model.nextValue(id, "title");
  // It ends in no version, so it is neither older nor newer than any value.
  stage.allowed.guess = `${value}?`;
  const { counts } = stage.server;
  const countSent = () => counts.queries + counts.mutations;
  const withItself = countSent() + 1;
  stage.allowed.mayLoseGuess = () => !!stage.driver.answersHideGuesses && countSent() > withItself;
  stage.decide = stage.server.holdMutation();
  stage.mutations++;
  stage.app.edit("title", { id, value }, stage.allowed.guess);
}

/** Answers the optimistic mutation that is held, if one is. */
export async function decide(stage: Stage, isAccepted: boolean): Promise<void> {
  if (!stage.decide) return;
  stage.decide(isAccepted);
  stage.decide = stage.allowed.guess = undefined;
  await stage.settle();
}

function change(kind: "add" | "remove", upkeep: Upkeep, lists: readonly List[]): Action {
  function run(stage: Stage, n: number): void {
    // With no page mounted there is nothing to refetch, and the stock client stays stale too.
    const needsPage = upkeep === "refetch" || upkeep === "bare";
    const board = needsPage ? screenOf(stage, n, "board")?.id : boardOf(stage, n);
    const row = board ? removableOf(stage, board, n) : undefined;
    if (!board || (kind === "remove" && !row)) return;
    if (upkeep === "invalidate" || upkeep === "bare") noteInvalidation(stage);
    if (upkeep === "refetch")
      stage.untold.add(kind === "add" ? stage.model.nextId(board) : row!.id);
    stage.mutations++;
    if (kind === "add") {
      stage.app.add(upkeep, { board, atStart: stage.list === "cursor" || n % 3 === 0 });
    } else if (row) {
      stage.allowed.removals++;
      stage.app.remove(upkeep, { board, id: row.id });
    }
  }
  return { lists, run };
}

/** Asks for the page after those on show. Returns whether there was one to ask for. */
export function loadMore(stage: Stage, screen: Screen, byPageNumber = false): boolean {
  const { rows } = stage.model.board(screen.id);
  const { length } = screen.rows;
  const { endCursor: after, hasNextPage } = screen.shown.data?.board?.feed?.pageInfo ?? {};
  const offset = byPageNumber ? Math.ceil(length / PAGE_SIZE) * PAGE_SIZE : length;
  const isOwn = screen.rows[0]?.id[0] === screen.id;
  if (!isOwn || (stage.list === "offset" ? offset >= rows.length : !hasNextPage || !after)) {
    return false;
  }
  if (stage.screens.get(screen)!.loadMore!({ offset, after }) === false) return false;

  const rest = after ? rows.filter(({ rank }) => rank > stage.model.task(after).rank) : rows;
  const page = after ? rest.slice(0, PAGE_SIZE) : rest.slice(offset, offset + PAGE_SIZE);
  for (const { id } of page) stage.allowed.pagedIn.add(id);
  const mayLoseIt = stage.allowed.mayLosePages || stage.allowed.hasFailed;
  if (!mayLoseIt) screen.reach = Math.max(screen.reach, ...page.map(({ rank }) => rank));
  return true;
}

async function save(stage: Stage): Promise<unknown> {
  await decide(stage, true);
  return JSON.parse(JSON.stringify(await stage.app.save!()));
}

const WHOLE = ["whole"] as const;
const UNNUMBERED = ["whole", "cursor"] as const;

export const ACTIONS = {
  step: { weight: 14, isCalm: true, run: (stage, n) => takeGate(stage, n)?.release() },
  finish: { isCalm: true, run: (stage) => stage.finish() },
  cut: { weight: 2, run: cut },
  failFragment: { run: (stage, n) => fail(stage, n, "fragment") },
  failStream: { run: (stage, n) => fail(stage, n, "stream") },

  mount: { weight: 3, run: (stage, n) => stage.mount("board", n % 5 ? "a" : "b") },
  mountTitles: { weight: 2, run: (stage, n) => stage.mount("titles", boardOf(stage, n)) },
  mountNotes: { lists: WHOLE, run: (stage, n) => stage.mount("notes", boardOf(stage, n)) },
  mountDetail: { run: (stage, n) => stage.mount("detail", boardOf(stage, n) + (n % 2 ? 1 : 3)) },
  leave: { weight: 3, run: (stage, n) => stage.screens.size && stage.leave(screenOf(stage, n)!) },
  changeVariables: {
    weight: 2,
    run(stage, n) {
      const screen = screenOf(stage, n);
      if (!screen) return;
      screen.id = (screen.boardId === "a" ? "b" : "a") + screen.id.slice(1);
      screen.reach = -Infinity;
      screen.forget();
      stage.screens.get(screen)!.turnTo(screen.id);
    },
  },
  refetch: { weight: 3, run: (stage, n) => fetchAgain(stage, n, "refetch") },
  poll: { run: (stage, n) => fetchAgain(stage, n, "poll") },
  loadMore: {
    weight: 7,
    lists: ["offset", "cursor"],
    run(stage, n) {
      const screen = screenOf(stage, n, "board");
      if (screen) loadMore(stage, screen, (stage.pagesByNumber ??= n % 3 === 0));
    },
  },

  editTitle: { run: (stage, n) => edit(stage, n, "title") },
  editNote: { weight: 2, run: (stage, n) => edit(stage, n, "note") },
  editTenTimes: {
    async run(stage, n) {
      for (let count = 0; count < 10; count++) {
        edit(stage, n + count * 2, count % 2 ? "title" : "note");
        await stage.settle();
      }
    },
  },
  ping: { isCalm: true, run: (stage) => (stage.mutations++, stage.app.ping()) },
  guess: { weight: 2, run: guess },
  accept: { isCalm: true, run: (stage) => decide(stage, true) },
  refuse: { isCalm: true, run: (stage) => decide(stage, false) },
  addWithList: change("add", "list", WHOLE),
  addByUpdate: change("add", "update", UNNUMBERED),
  addBare: change("add", "bare", WHOLE),
  addAndRefetch: change("add", "refetch", WHOLE),
  addAndInvalidate: change("add", "invalidate", WHOLE),
  removeWithList: change("remove", "list", WHOLE),
  removeByUpdate: change("remove", "update", UNNUMBERED),
  removeAndEvict: change("remove", "invalidate", WHOLE),
  event: {
    run(stage, n) {
      const row = taskOf(stage, n);
      row.title = stage.model.nextValue(row.id, "title");
      stage.server.publish(row.id);
    },
  },

  evict: {
    run(stage, n) {
      const board = boardOf(stage, n);
      if (stage.list === "whole") stage.model.add(board, false);
      noteInvalidation(stage);
      stage.app.evict!(board);
    },
  },
  restore: { run: async (stage) => stage.app.restore!(await save(stage)) },
  reload: { run: async (stage) => stage.reload(await save(stage), false) },
  /** A saved cache must need no Tranche to be read rightly. */
  reloadOnStock: { run: async (stage) => stage.reload(await save(stage), true) },
} satisfies Record<string, Action>;

export type ActionName = keyof typeof ACTIONS;

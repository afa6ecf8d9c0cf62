// What the simulator asks of a driver: one small app on one client, written as its manual advises.

import type { Retry } from "@tranche/core";
import type { ActionName } from "./actions.ts";

export type Dialect = "id" | "2022" | "flat";
/** How a page reads its board's tasks: all at once, or page by page. */
export type List = "whole" | "offset" | "cursor";
export type Directives = "both" | "stream" | "defer" | "none";

/** `control` is the stock client without directives, and `stock` the same client with them. */
export type Side = "tranche" | "stock" | "control";

/** `board` is the main page. The others overlap it, and `titles` never has a directive. */
export type Shape = "board" | "titles" | "notes" | "detail";

export interface Task {
  id: string;
  title?: string | null;
  note?: string | null;
}

/** What a watcher has on show: its query's data as plain GraphQL, with fragments unmasked. */
export interface Shown {
  data?: {
    task?: Task | null;
    board?: {
      summary?: string | null;
      tasks?: readonly (Task | null)[] | null;
      page?: readonly (Task | null)[] | null;
      feed?: {
        edges?: readonly ({ node?: Task | null } | null)[] | null;
        pageInfo?: { endCursor?: string | null; hasNextPage?: boolean | null } | null;
      } | null;
    } | null;
  } | null;
  error?: unknown;
}

export interface Setup {
  side: Side;
  dialect: Dialect;
  list: List;
  directives: Directives;
  /** Whether watchers are React components. */
  hooks: boolean;
  /** For the transport, on the `tranche` side. */
  retry: Retry | undefined;
  url: string;
  fetch: typeof fetch;
  /** A socket of the app's own. Returns a function that unsubscribes. */
  subscribe(query: string, onEvent: (result: object) => void): () => void;
  /** What `save` gave, after a trip through JSON. */
  saved?: unknown;
}

export interface Watcher {
  leave(): void;
  /** Changes the variables to another board, or to another task for `detail`. */
  turnTo(id: string): void;
  refetch(): void;
  /** Polls once, through the client's own timer. */
  poll?(): void;
  /** Asks for the next page. `false` says that the client would not ask now. */
  loadMore?(from: { offset: number; after: string | null | undefined }): boolean | void;
}

/** How the app gets the outcome of `add` or `remove` into its cache. */
export type Upkeep =
  /** The mutation's result holds the whole list. */
  | "list"
  /** The app edits the cached list. */
  | "update"
  /** As `update`, but the new task comes without its note. */
  | "bare"
  /** The app refetches its mounted queries. */
  | "refetch"
  /** The app invalidates the list, or evicts the removed task. */
  | "invalidate";

/** No method needs to be awaited. A rejected mutation is the app's to catch. */
export interface App {
  /** Mounts a query on the board or task with this id. `show` hears of everything that it shows. */
  watch(shape: Shape, id: string, show: (shown: Shown) => void): Watcher;
  /** `guess` is the optimistic value, if there is one. */
  edit(field: "title" | "note", variables: { id: string; value: string }, guess?: string): void;
  add(upkeep: Upkeep, variables: { board: string; atStart: boolean }): void;
  remove(upkeep: Upkeep, variables: { board: string; id: string }): void;
  /** A mutation of something that no query reads. */
  ping(): void;
  /** Invalidates a board's list in the cache. */
  evict?(board: string): void;
  /** The cache, as JSON can hold it. It may be a promise. */
  save?(): unknown;
  /** Loads what `save` gave into this same client. */
  restore?(saved: unknown): void;
  stop(): void;
}

export interface Driver {
  /** Whether queries share what they fetch, so that one's refetch updates the others. */
  isNormalized: boolean;
  /** Whether the stock client shows the answer to a later request over an optimistic value. */
  answersHideGuesses?: boolean;
  /**
   * A known limit: a cache saved during a refetch holds the whole data from before it. What only
   * that refetch would have brought is then missed, as after a cut.
   */
  savesDataUnderRefetch?: boolean;
  lists: readonly List[];
  /** The dialects that the stock client can be set up to read. */
  stockDialects: readonly Dialect[];
  /** Whether the client has a way to do this. By default it has. */
  can?(action: ActionName, list: List): boolean;
  /** Starts the app, which subscribes to the `edited` document. It may return a promise. */
  start(setup: Setup): App | Promise<App>;
}

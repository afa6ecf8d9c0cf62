// One mounted query, and the judge of what it shows: on the way, and in the end.

import { PAGE_SIZE } from "./documents.ts";
import { type Model, versionOf } from "./model.ts";
import type { List, Shape, Shown, Task } from "./types.ts";

const FIELDS = {
  board: ["title", "note"],
  titles: ["title"],
  notes: ["note"],
  detail: ["title", "note"],
} as const;

/** What the script has done that makes a difference right. */
export interface Allowances {
  /** A response was cut or has failed. */
  hasFailed: boolean;
  /** The app has invalidated something, after which the stock client blanks too. */
  mayBlank: boolean;
  /** The app is fetching a first page again, after which the stock client drops the others too. */
  mayLosePages: boolean;
  /** Old values, and ids of rows added or removed, whose news only a failed response carried. */
  missed: Set<string>;
  /** The optimistic value of a mutation that is still held. */
  guess: string | undefined;
  /** Whether that value may give way, as it then does on the stock client. */
  mayLoseGuess?: () => boolean;
  /** The rows that a further page was to bring. A page that fails adds none, so they may go with it. */
  pagedIn: Set<string>;
  removals: number;
}

export class Screen {
  readonly shape: Shape;
  id: string;
  shown: Shown = {};
  /** The rank of the last row of the pages that it has asked for. */
  reach = -Infinity;
  /** Every value that it has shown, by task or board and field. */
  #seen = new Map<string, string>();
  /** The rows that it has shown, and whether each is still there. */
  #seenRows = new Map<string, boolean>();
  readonly #model: Model;
  readonly #list: List;

  constructor(shape: Shape, id: string, model: Model, list: List) {
    this.shape = shape;
    this.id = id;
    this.#model = model;
    this.#list = shape === "detail" ? "whole" : list;
  }

  get boardId(): string {
    return this.id[0]!;
  }

  get rows(): readonly (Task | null | undefined)[] {
    const { task, board } = this.shown.data ?? {};
    if (task) return [task];
    return board?.tasks ?? board?.page ?? board?.feed?.edges?.map((edge) => edge?.node) ?? [];
  }

  /** Each value on show, by task or board and field. */
  get values(): Map<string, string> {
    const values = new Map<string, string>();
    const summary = this.shown.data?.board?.summary;
    if (summary) values.set(`${this.id} summary`, summary);
    for (const row of this.rows) {
      for (const field of FIELDS[this.shape]) {
        if (row?.[field]) values.set(`${row.id} ${field}`, row[field]);
      }
    }
    return values;
  }

  toString(): string {
    const { data, error } = this.shown;
    const cell = (value?: string | null) => value?.replace(/^\S+ \S+ /, "") ?? "-";
    const rows = this.rows.map((row) =>
      row ? [row.id, ...FIELDS[this.shape].map((field) => cell(row[field]))].join("/") : "null",
    );
    const cursor = data?.board?.feed?.pageInfo?.endCursor;
    return [
      `${this.shape}(${this.id})`,
      data ? `[${rows.join(" ")}]` : "blank",
      data && this.shape === "board" && `summary ${cell(data.board?.summary)}`,
      cursor && `after ${cursor}`,
      error && `ERROR ${(error as Error).message?.slice(0, 60)}`,
    ]
      .filter(Boolean)
      .join(" ");
  }

  forget(): void {
    this.#seen.clear();
    this.#seenRows.clear();
  }

  /** Takes a new view, and says what went back, blanked or repeated in it. */
  show(shown: Shown, allowed: Allowances): string | undefined {
    this.shown = shown;
    // A hook may keep the last board on show until the next has come.
    if (this.rows.some((row) => row && row.id[0] !== this.boardId)) return undefined;
    if (this.shape === "detail" && this.rows.some((row) => row?.id !== this.id)) return undefined;
    if (shown.error) {
      this.forget();
      return this.judge(allowed);
    }

    const ids = this.rows.flatMap((row) => row?.id ?? []);
    if (new Set(ids).size < ids.length) return "a row repeats";
    const listed = new Set(this.#expectedRows().map(({ id }) => id));
    const { values } = this;

    for (const [id, wasThere] of this.#seenRows) {
      const isThere = ids.includes(id);
      if (isThere && !wasThere && !listed.has(id)) return `${id} comes back`;
      const mayBeTakenBack = allowed.hasFailed && allowed.pagedIn.has(id);
      const mayGo = allowed.mayBlank || mayBeTakenBack || this.#isOnSparePage(id);
      if (wasThere && !isThere && listed.has(id) && !mayGo) return `${id} vanishes`;
      // A row that went with a blank may return with the rest.
      if (!isThere && mayGo) this.#seenRows.delete(id);
      else this.#seenRows.set(id, isThere);
    }
    for (const [key, before] of this.#seen) {
      const now = values.get(key);
      const owner = key.split(" ")[0]!;
      const hasOwner = owner === this.boardId || this.#seenRows.get(owner);
      if (!now && hasOwner && !allowed.mayBlank) return `${key} blanks`;
      if (!now && !hasOwner) this.#seen.delete(key);
      const hasLostGuess = now && before === allowed.guess && now !== before;
      if (hasLostGuess && !allowed.mayLoseGuess?.()) return `${key} loses its guess`;
      if (now && versionOf(now) < versionOf(before)) return `${key} goes back`;
    }

    for (const id of ids) this.#seenRows.set(id, true);
    for (const [key, value] of values) this.#seen.set(key, value);
    return undefined;
  }

  /** With nothing on its way any more: how it differs from the server's data, if it does. */
  judge(allowed: Allowances, mustBeWhole = false): string | undefined {
    if (this.shown.error) return allowed.hasFailed ? undefined : "an error without a cause";
    const { missed } = allowed;
    const isSure = (row?: { id: string } | null) => !row || !missed.has(row.id);
    const rows = this.rows.filter(isSure);
    let expected = this.#expectedRows().filter(isSure);
    if (this.#list !== "whole" && !mustBeWhole) {
      const asked = expected.filter(({ rank }) => rank <= this.reach).length;
      expected = expected.slice(0, Math.max(rows.length, asked, PAGE_SIZE - allowed.removals));
    }

    const ids = expected.map(({ id }) => id).join(" ");
    if (rows.map((row) => row?.id).join(" ") !== ids) return `the rows should be ${ids}`;
    const wanted = expected.flatMap((row) => FIELDS[this.shape].map((field) => row[field]));
    if (this.shape === "board") wanted.push(this.#model.board(this.id).summary);
    const { values } = this;
    for (const value of wanted) {
      const now = values.get(value.replace(/ \d+$/, ""));
      if (now !== value && !missed.has(now!)) return `it should show ${value}`;
    }
    return undefined;
  }

  /** Whether a row is past the first page, and past all that this watcher can count on keeping. */
  #isOnSparePage(id: string): boolean {
    const row = this.#model.task(id);
    const isOnFirstPage = this.#expectedRows().slice(0, PAGE_SIZE).includes(row);
    return this.#list !== "whole" && !isOnFirstPage && row.rank > this.reach;
  }

  #expectedRows() {
    return this.shape === "detail" ? [this.#model.task(this.id)] : this.#model.board(this.id).rows;
  }
}

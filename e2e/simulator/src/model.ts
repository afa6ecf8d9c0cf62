// The server's data. Each value names its owner and ends in its version, so that a value on show
// tells by itself whether it is misplaced or old.

import type { List } from "./types.ts";

export interface Row {
  id: string;
  title: string;
  note: string;
  /** Its place in the list, which never changes. */
  rank: number;
}

export interface Board {
  id: string;
  summary: string;
  rows: Row[];
}

export type Model = ReturnType<typeof createModel>;

export const versionOf = (value: string): number => Number(value.split(" ").at(-1));

export function createModel(list: List) {
  /** Removed tasks stay here. */
  const tasks = new Map<string, Row>();
  const made = { a: 0, b: 0 } as Record<string, number>;
  let version = 0;

  function createRow(board: string, atStart: boolean): Row {
    const number = ++made[board]!;
    const id = board + number;
    const rank = atStart ? -number : number;
    tasks.set(id, { id, title: `${id} title 0`, note: `${id} note 0`, rank });
    return tasks.get(id)!;
  }

  const createBoard = (id: string): Board => ({
    id,
    summary: `${id} summary 0`,
    rows: Array.from({ length: list === "whole" ? 4 : 7 }, () => createRow(id, false)),
  });
  const boards = new Map(Object.keys(made).map((id) => [id, createBoard(id)]));

  return {
    board: (id: string) => boards.get(id)!,
    task: (id: string) => tasks.get(id)!,
    nextId: (board: string) => board + (made[board]! + 1),
    nextValue: (id: string, field: string) => `${id} ${field} ${++version}`,

    add(board: string, atStart: boolean): Row {
      const row = createRow(board, atStart);
      boards.get(board)!.rows[atStart ? "unshift" : "push"](row);
      return row;
    },

    remove(board: string, id: string): Row {
      const { rows } = boards.get(board)!;
      return rows.splice(rows.indexOf(tasks.get(id)!), 1)[0]!;
    },
  };
}

import { type DocumentNode, type FieldNode, type GraphQLResolveInfo, Kind, visit } from "graphql";
import type { Model, Row } from "./model.ts";

/** Where one response waits for the script: before a deferred field, a streamed item or a list's end. */
export interface Gate {
  kind: "fragment" | "stream";
  release(): void;
  fail(): void;
}

const hasDirective = (node: Pick<FieldNode, "directives">, name: string) =>
  node.directives?.some((directive) => directive.name.value === name) ?? false;

/** The fields that stand directly in a deferred fragment. */
export function findDeferredFields(document: DocumentNode): Set<unknown> {
  const fields = new Set<unknown>();
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  visit(document, {
    FragmentSpread(spread) {
      if (!hasDirective(spread, "defer")) return;
      const fragment = fragments.find(({ name }) => name.value === spread.name.value);
      for (const node of fragment!.selectionSet.selections) fields.add(node);
    },
  });
  return fields;
}

/** The root value of one request. It answers from the data as it was when its root field ran. */
export function createRoot(model: Model, deferredFields: Set<unknown>, gates: Gate[]) {
  const wait = (kind: Gate["kind"]) =>
    new Promise<void>((release, reject) =>
      gates.push({ kind, release, fail: () => reject(new Error(`The ${kind} broke.`)) }),
    );

  const slow = (value: string) => (_: unknown, __: unknown, info: GraphQLResolveInfo) =>
    info.fieldNodes.every((node) => deferredFields.has(node))
      ? wait("fragment").then(() => value)
      : value;

  async function* trickle(items: unknown[]) {
    for (const item of items) {
      yield item;
      await wait("stream");
    }
  }

  const listOf = (items: unknown[], { fieldNodes }: GraphQLResolveInfo) =>
    hasDirective(fieldNodes[0]!, "stream") ? trickle(items) : items;

  const task = (row: Row) => ({ ...row, note: slow(row.note) });

  function board(id: string) {
    const { summary, rows } = model.board(id);
    const tasks = rows.map(task);
    return {
      id,
      summary: slow(summary),
      tasks: (_: unknown, __: unknown, info: GraphQLResolveInfo) => listOf(tasks, info),
      page: (page: { offset: number; limit: number }, _: unknown, info: GraphQLResolveInfo) =>
        listOf(tasks.slice(page.offset, page.offset + page.limit), info),
      feed({ first, after }: { first: number; after?: string | null }) {
        const rest = tasks.filter(({ rank }) => !after || rank > model.task(after).rank);
        const edges = rest.slice(0, first).map((node) => ({ cursor: node.id, node }));
        return {
          edges: (_: unknown, __: unknown, info: GraphQLResolveInfo) => listOf(edges, info),
          pageInfo: {
            startCursor: edges[0]?.cursor,
            endCursor: edges.at(-1)?.cursor,
            hasNextPage: rest.length > first,
            hasPreviousPage: false,
          },
        };
      },
    };
  }

  const change = (id: string, row: Row) => ({ task: task(row), board: board(id) });

  return {
    board: ({ id }: { id: string }) => board(id),
    task: ({ id }: { id: string }) => task(model.task(id)),
    edit: ({ id, ...fields }: Pick<Row, "id">) => task(Object.assign(model.task(id), fields)),
    add: (args: { board: string; atStart: boolean }) =>
      change(args.board, model.add(args.board, args.atStart)),
    remove: (args: { board: string; id: string }) =>
      change(args.board, model.remove(args.board, args.id)),
    ping: () => ({ id: "counter", count: Date.now() % 1e9 }),
  };
}

import { ApolloClient, gql, InMemoryCache, type Reference } from "@apollo/client";
import { createIncrementalTransport } from "@tranche/apollo";
import { inStep, measure, type Subject } from "../harness/measure.ts";
import { times } from "../harness/numbers.ts";
import { type Row, timeOver } from "../harness/row.ts";
import { respond } from "../harness/wire.ts";
import { ONE_A_TURN } from "./delivery.ts";
import {
  createItem,
  findWrongItems,
  type Item,
  itemPayloads,
  type ItemsData,
  itemsQuery,
  type Shape,
  STREAMED,
  UNSTREAMED,
} from "./items.ts";

const SHAPE = { ...STREAMED, initialCount: 2000 };
/** More items than the runs will take. */
const SPARE = 200;
const ITEM = gql("fragment NewItem on Item { __typename id name price }");

/** A client that watches the list. Each run adds an item by `append`, and waits until it shows. */
async function appending(
  name: string,
  shape: Shape,
  append: (client: ApolloClient, n: number, sendNext: () => void) => void,
): Promise<Subject> {
  const chunks = ONE_A_TURN.toChunks(itemPayloads(SHAPE.initialCount + SPARE, SHAPE));
  let server!: ReadableStreamDefaultController<Uint8Array>;
  const body = new ReadableStream<Uint8Array>({ start: (controller) => (server = controller) });
  const sendNext = () => server.enqueue(chunks.shift()!);
  // Every append is to be timed alone, and none is to wait for a rest.
  const whole = () => Response.json({ data: { items: times(SHAPE.initialCount, createItem) } });
  const transport = createIncrementalTransport({
    fetch: async () => (shape.isStreamed ? respond(body) : whole()),
    coalesce: false,
  });
  const client = new ApolloClient({ cache: new InMemoryCache(), ...transport });

  let count = SHAPE.initialCount;
  let onShown!: (items: readonly Item[]) => void;
  const shown = () => new Promise<readonly Item[]>((resolve) => (onShown = resolve));
  client.watchQuery<ItemsData>({ query: gql(itemsQuery(shape)) }).subscribe(({ data }) => {
    if (data?.items?.length === count) onShown(data.items as readonly Item[]);
  });
  sendNext();
  await shown();

  return {
    name,
    async run() {
      const showing = shown();
      append(client, count++, sendNext);
      const items = await showing;
      return { findFault: () => findWrongItems(items, count) };
    },
  };
}

function appendByHand({ cache }: ApolloClient, n: number): void {
  const added = cache.writeFragment({ fragment: ITEM, data: createItem(n) });
  cache.modify({ fields: { items: (list) => [...(list as readonly Reference[]), added] } });
}

export const appendRow: Row = {
  id: "apollo/append",
  title: "Apollo, one item onto a list of 2,000",
  async run(effort) {
    const subjects = [
      await appending("@tranche/apollo", SHAPE, (_client, _n, sendNext) => sendNext()),
      await appending("writeFragment and modify", UNSTREAMED, appendByHand),
    ] as const;
    const timings = await measure(subjects, inStep(effort, effort.rounds));
    return {
      figures: [timeOver(...timings, { must: { atMost: 2 }, aim: { atMost: 1.2 } })],
      timings,
    };
  },
};

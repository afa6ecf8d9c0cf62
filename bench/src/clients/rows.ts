import { findMiscount } from "../harness/compare.ts";
import { measure, type Subject } from "../harness/measure.ts";
import { times, withCommas } from "../harness/numbers.ts";
import { type Row, speedOver, type Targets, timeOver } from "../harness/row.ts";
import { cut, drain, respond, streamOf } from "../harness/wire.ts";
import { apollo, stockApollo } from "./apollo.ts";
import { answeredBy, type Client, watchToEnd } from "./client.ts";
import { bareFetch, core } from "./core.ts";
import { type Delivery, IN_CHUNKS, nextTurn, ONE_A_TURN } from "./delivery.ts";
import { createItem, itemPayloads, type Shape, STREAMED, UNSTREAMED } from "./items.ts";
import { relay, stockRelay } from "./relay.ts";
import { graphcache, stockGraphcache, stockUrql, urql } from "./urql.ts";

interface Contest {
  title: string;
  count: number;
  shape?: Shape;
  /** Stops a stock client sooner than the effort would. */
  capMs?: number;
  ours: Client;
  /** It also gives the floor: the same items as one JSON response. */
  stock: Client;
  /** Without these, the stock client is not given the stream. */
  overStock?: Targets;
  overUnstreamed?: Targets;
}

function clientRow(id: string, delivery: Delivery, contest: Contest): Row {
  const { title, count, shape = STREAMED, capMs = Infinity, overStock, overUnstreamed } = contest;
  return {
    id,
    title: `${title}, ${withCommas(count)} items, ${delivery.title}`,
    async run(effort) {
      const limits = { count, capMs: Math.min(capMs, effort.capMs) };
      const chunksFor = ({ dialect }: Client) =>
        delivery.toChunks(itemPayloads(count, shape, dialect));
      const chunks = chunksFor(contest.ours);
      const json = cut(JSON.stringify({ data: { items: times(count, createItem) } }));
      const plain = answeredBy(
        () => respond(streamOf(json, nextTurn), "application/json"),
        UNSTREAMED,
      );

      const timings = await measure(
        [
          streaming(contest.ours, shape, chunks, limits),
          { name: "the same data unstreamed", run: () => watchToEnd(contest.stock, plain, limits) },
          readingOnly(chunks),
          ...(overStock ? [streaming(contest.stock, shape, chunksFor(contest.stock), limits)] : []),
        ],
        effort,
      );
      const [ours, unstreamed, , stock] = timings;
      const figures = [
        ...(stock ? [speedOver(ours, stock, overStock)] : []),
        timeOver(ours, unstreamed, overUnstreamed),
        {
          label: "Results emitted",
          value: Math.round(ours.marks.Results ?? NaN),
          unit: "" as const,
        },
      ];
      return { figures, timings };
    },
  };
}

/** A client that waited for the whole body would be the fastest, so that counts as wrong output. */
function streaming(
  client: Client,
  shape: Shape,
  chunks: readonly Uint8Array[],
  limits: { count: number; capMs: number },
): Subject {
  return {
    name: client.name,
    isPeer: client.isPeer,
    async run() {
      const startedAt = performance.now();
      let sent = 0;
      let results = 0;
      let firstItemMs: number | undefined;
      let hasStreamed = false;
      const request = answeredBy(
        () => respond(streamOf(chunks, () => (sent++, nextTurn()))),
        shape,
      );
      const { isCapped, findFault } = await watchToEnd(client, request, {
        ...limits,
        onResult(items) {
          results++;
          if (!items?.length) return;
          firstItemMs ??= performance.now() - startedAt;
          hasStreamed ||= sent < chunks.length;
        },
      });

      return {
        isCapped,
        marks: { "First item, ms": firstItemMs ?? NaN, Results: results },
        findFault: () => (hasStreamed ? findFault() : "showed no item before the last chunk"),
      };
    },
  };
}

/** What the turns and the stream cost by themselves, which every streaming client pays. */
function readingOnly(chunks: readonly Uint8Array[]): Subject {
  return {
    name: "reading the stream alone",
    async run() {
      let count = 0;
      await drain(streamOf(chunks, nextTurn), () => {
        count++;
      });
      return { findFault: () => findMiscount(count, chunks.length, "chunks") };
    },
  };
}

const APOLLO = { title: "Apollo", ours: apollo, stock: stockApollo };
const APOLLO_SHORT: Contest = {
  ...APOLLO,
  count: 1000,
  overStock: { must: { atLeast: 30 }, aim: { atLeast: 100 } },
};
const APOLLO_LONG: Contest = {
  ...APOLLO,
  count: 10_000,
  overUnstreamed: { must: { atMost: 4 }, aim: { atMost: 1.5 } },
};
const URQL: Contest = {
  title: "urql's document cache",
  count: 10_000,
  ours: urql,
  stock: stockUrql,
  overStock: { must: { atLeast: 10 }, aim: { atLeast: 30 } },
};
const GRAPHCACHE: Contest = {
  ...URQL,
  title: "urql's Graphcache",
  ours: graphcache,
  stock: stockGraphcache,
};
const RELAY: Contest = {
  title: "Relay by default",
  count: 10_000,
  ours: relay,
  stock: stockRelay,
  overUnstreamed: { must: { atMost: 10 }, aim: { atMost: 3 } },
};

/** The pages that users have: rows that defer their slow fields, in a list or in a stream. */
const PAGES = {
  rows: { title: "two fragments each", shape: { isStreamed: false, deferred: ["name", "price"] } },
  "streamed-rows": {
    title: "streamed, a fragment each",
    shape: { isStreamed: true, deferred: ["price"] },
  },
} as const;

const CACHED: Targets = { must: { atMost: 5 }, aim: { atMost: 2 } };
const PAGE_CONTESTS = {
  core: {
    title: "executeQuery",
    ours: core,
    stock: bareFetch,
    overUnstreamed: { must: { atMost: 20 } },
  },
  apollo: { ...APOLLO, overStock: {}, overUnstreamed: CACHED },
  graphcache: { ...GRAPHCACHE, overStock: {}, overUnstreamed: CACHED },
  relay: { ...RELAY, overStock: {}, overUnstreamed: { must: { atMost: 13 }, aim: { atMost: 4 } } },
};

const pageRows = Object.entries(PAGES).flatMap(([page, { title, shape }]) =>
  Object.entries(PAGE_CONTESTS).map(([client, contest]) =>
    clientRow(`${page}/${client}`, ONE_A_TURN, {
      ...contest,
      ...(page !== "rows" && { overUnstreamed: {} }),
      title: `${contest.title}, ${title}`,
      count: 2000,
      capMs: 10_000,
      shape,
    }),
  ),
);

export const clientRows: readonly Row[] = [
  clientRow("apollo/stock", ONE_A_TURN, APOLLO_SHORT),
  clientRow("apollo/turns", ONE_A_TURN, APOLLO_LONG),
  clientRow("apollo/chunks", IN_CHUNKS, APOLLO_LONG),
  clientRow("urql/turns", ONE_A_TURN, URQL),
  clientRow("urql/chunks", IN_CHUNKS, URQL),
  // Only the delivery that is harder for us, since stock takes the whole cap with either.
  clientRow("urql/graphcache", ONE_A_TURN, GRAPHCACHE),
  clientRow("relay/turns", ONE_A_TURN, RELAY),
  clientRow("relay/chunks", IN_CHUNKS, RELAY),
  ...pageRows,
];

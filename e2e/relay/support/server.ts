import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createGates, type ServerMode, startGraphQLServer } from "@tranche/e2e-support";
import { createSchema } from "@tranche/example-server";
import { onTestFinished } from "vitest";

const read = (path: string) => readFileSync(join(import.meta.dirname, path), "utf8");
const range = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index);

/**
 * Starts a server for one test. Its slow fields wait at a gate of their own name, each post at
 * `post N`, and each subscription event at `event N`.
 */
export async function startServer(mode: ServerMode, ...held: string[]) {
  const gates = createGates(...held);
  /** `suffix` ends every name, bio, title and body. The posts in `deleted` are in no list. `isMended` makes `fatal` work. */
  const revision = { suffix: "", deleted: [] as number[], isMended: false };
  const text = (kind: string, n: number) => `${kind} ${n}${revision.suffix}`;
  const existing = (indices: number[]) => indices.filter((n) => !revision.deleted.includes(n));

  const user = (n: number) => ({
    __typename: "User",
    n,
    id: `user-${n}`,
    name: text("User", n),
    address: { city: `City ${n}` },
  });
  const post = (n: number) => ({ __typename: "Post", n, id: `post-${n}`, title: text("Post", n) });

  const slow = (name: string, resolve: (parent) => unknown) => async (parent) => {
    await gates.pass(name);
    await nextTurn();
    return resolve(parent);
  };
  const failing = (name: string) =>
    slow(name, () => {
      throw new Error(`${name} failed`);
    });

  async function* posts(
    indices: number[],
    { nulls = [], failures = [] }: Record<string, number[]>,
  ) {
    for (const n of indices) {
      await gates.pass(`post ${n}`);
      if (n < 8) await nextTurn();
      if (failures.includes(n)) yield new Error(`post ${n} failed`);
      else yield nulls.includes(n) ? null : post(n);
    }
  }

  async function* edges(indices: number[]) {
    for await (const node of posts(indices, {})) yield { cursor: `${node!["n"]}`, node };
  }

  const resolvers = {
    Query: {
      me: () => user(1),
      users: () => range(3, 1).map(user),
      node: (_, { id }) => user(Number(id.split("-")[1])),
      search: () => [user(1), post(1), user(2)],
      motd: slow("motd", () => "Hello"),
    },
    User: {
      bio: slow("bio", ({ n }) => text("Bio", n)),
      nickname: slow("nickname", () => null),
      tags: slow("tags", () => ["a", "b"]),
      bestFriend: ({ n }) => user(n + 1),
      posts: (_, { count, ...odd }) => posts(existing(range(count)), odd),
      strictPosts: (_, odd) => posts(range(4), odd),
      feed(_, { first, after }) {
        const indices = existing(range(first, after ? Number(after) + 1 : 0));
        const pageInfo = { hasNextPage: !after, endCursor: `${indices.at(-1)}` };
        return { edges: () => edges(indices), pageInfo };
      },
      history(_, { last, before }) {
        const indices = existing(range(last, before ? 0 : last));
        const pageInfo = { hasPreviousPage: !before, startCursor: `${indices[0]}` };
        return { edges: () => edges(indices), pageInfo };
      },
      broken: failing("broken"),
      fatal: (parent) =>
        (revision.isMended ? slow("fatal", () => "Mended") : failing("fatal"))(parent),
    },
    Address: { street: slow("street", () => "High Street") },
    Post: {
      js: (_, { module }) => module,
      body: slow("body", ({ n }) => text("Body", n)),
      async *comments({ n }) {
        for (const index of range(3)) yield { text: `Comment ${n}.${index}` };
      },
      broken({ n }) {
        throw new Error(`broken ${n}`);
      },
    },
    Mutation: {
      rename: (_, { name }) => ({ ...user(1), name }),
      forget: (_, { id }) => id,
      async upload(_, { cover, album }) {
        const files: File[] = [cover, ...album.photos];
        const texts = await Promise.all(files.map(async (f) => `${f.name}=${await f.text()}`));
        return `${album.title}: ${texts.join(" ")}`;
      },
    },
    Subscription: {
      userChanged: {
        async *subscribe() {
          for (const n of range(3, 1)) {
            await gates.pass(`event ${n}`);
            yield { userChanged: user(n) };
          }
        },
      },
    },
  };

  // Only the compiler needs the directives declared: each server adds its own.
  const typeDefs = read("schema.graphql").replace(/^directive .*/gm, "");
  const documents = {
    ...JSON.parse(read("../__generated__/persisted/documents.json")),
    ...JSON.parse(read("../__generated__/persisted-18/documents.json")),
  };
  const server = await startGraphQLServer(mode, createSchema({ typeDefs, resolvers }), documents);
  onTestFinished(async () => {
    gates.releaseAll();
    await server.close();
  });
  const revise = (changes: Partial<typeof revision>) => void Object.assign(revision, changes);
  return { ...server, gates, revise };
}

// A schema with one field for each kind of cache policy, and queries on it with random directives.

import {
  buildSchema,
  experimentalExecuteIncrementally,
  legacyExecuteIncrementally,
  parse,
} from "graphql";

export const EXECUTORS = {
  "id-based": experimentalExecuteIncrementally,
  "path-based": legacyExecuteIncrementally,
};

const schema = buildSchema(`
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD
  type Query {
    shelf: [Book]  page(offset: Int, sort: String): [Book]  log(offset: Int): [Book]
    feed(after: String): Feed  featured: Book  tags: [String]  rows: [Row]  stats: Stats
  }
  type Book {
    id: ID  isbn: ID  title: String  price: Int  blurb: String  cover: Cover  author: Author
    genres: [String]
  }
  type Cover { colour: String  artist: String }
  type Author { id: ID  name: String  bio: String }
  type Row { name: String  code: String  note: String }
  type Stats { visits: String  sales: String  best: [Book] }
  type Feed { edges: [Edge]  pageInfo: PageInfo  total: Int }
  type Edge { cursor: String  node: Book }
  type PageInfo { hasNextPage: Boolean  endCursor: String }
`);

export const ROOT_FIELDS = ["shelf", "page", "log", "feed", "featured", "tags", "rows", "stats"];

/** Writes a query. `choose(n)` gives a number below `n`; with only zeros it has no directive. */
export function writeQuery(rootFields, choose) {
  let labels = 0;
  const defer = (fields) =>
    [fields, `... @defer { ${fields} }`, `... @defer(label: "l${labels++}") { ${fields} }`][
      choose(3)
    ];
  const stream = () => ["", "@stream", "@stream(initialCount: 1)"][choose(3)];
  const book = () => `{ id ${choose(8) === 7 ? "... @defer { isbn }" : "isbn"} title
    ${defer("price")} ${defer(`blurb ${defer(`author { id name ${defer("bio")} }`)}`)}
    cover { colour ${defer("artist")} } genres ${stream()} }`;
  const fields = {
    shelf: () => `shelf ${stream()} ${book()}`,
    page: () => `page(offset: $offset, sort: "new") ${stream()} ${book()}`,
    log: () => `log(offset: $offset) ${stream()} ${book()}`,
    feed: () => `feed(after: $after) { edges ${stream()} { ${defer("cursor")} node ${book()} }
      ${defer("pageInfo { hasNextPage endCursor }")} ${defer("total")} }`,
    featured: () => `featured ${book()}`,
    tags: () => `tags ${stream()}`,
    rows: () => `rows ${stream()} { name code ${defer("note")} }`,
    stats: () => `stats { visits ${defer("sales")} best ${stream()} ${book()} }`,
  };
  const selections = rootFields.map((name) => defer(fields[name]())).join(" ");
  return `query ($offset: Int = 0, $after: String) { ${selections} }`;
}

/** The payloads of a response. Every text ends in `edition`, and each list holds `numbers`. */
export async function respond(query, variables, { edition, numbers, executor, choose }) {
  const later = (value) => async () => {
    for (let turns = choose(4) * 20; turns > 0; turns--) await Promise.resolve();
    return value;
  };
  const text = (name) => later(`${name} v${edition}`);
  const book = (id) => ({
    id,
    isbn: id,
    title: text(id),
    price: later(edition * 1000),
    blurb: text("blurb"),
    cover: { colour: text("colour"), artist: text("artist") },
    author: { id: "ann", name: text("Ann"), bio: text("bio") },
    genres: [`crime v${edition}`, `verse v${edition}`].slice(edition % 2),
  });
  const list = (toItem, offset = 0) =>
    async function* () {
      for (const number of numbers) yield later(toItem(number + offset))();
    };
  const paged = (name) => (args) => list((number) => book(name + number), args.offset)();
  const rootValue = {
    shelf: paged("shelf"),
    page: paged("page"),
    log: paged("log"),
    feed: ({ after }) => ({
      edges: list((n) => ({ cursor: later(`c${n}`), node: book(`feed${n}`) }), after ? 3 : 0),
      pageInfo: later({ hasNextPage: !after, endCursor: `c${numbers.at(-1) + (after ? 3 : 0)}` }),
      total: later(edition),
    }),
    featured: book("featured"),
    tags: list((number) => `tag${number} v${edition}`),
    rows: list((n) => ({ name: text(`row${n}`), code: text(`r${n}`), note: text(`note${n}`) })),
    stats: { visits: text("visits"), sales: text("sales"), best: paged("best") },
  };

  const document = parse(query);
  const run = await EXECUTORS[executor]({ schema, document, rootValue, variableValues: variables });
  const payloads = run.initialResult
    ? [run.initialResult, ...(await Array.fromAsync(run.subsequentResults))]
    : [run];
  return JSON.parse(JSON.stringify(payloads));
}

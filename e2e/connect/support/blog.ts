import { createGates } from "@tranche/e2e-support";
import { createSchema } from "@tranche/example-server";

const typeDefs = /* GraphQL */ `
  type Query {
    post: Post
  }

  type Mutation {
    publish: Post
  }

  type Subscription {
    published(count: Int!): Post
  }

  type Post {
    id: ID!
    title: String!
    views: Int!
    author: String!
    comments: [Comment!]!
  }

  type Comment {
    id: ID!
    text: String!
  }
`;

const FRAGMENTS = {
  views: "fragment Views on Post { views }",
  author: "fragment Author on Post { author }",
};

export const operation = (query, variables?) => ({ schema: typeDefs, query, variables });

export const DEFERRED = operation(`
  query Deferred { post { id title ...Views @defer(label: "views") } }
  ${FRAGMENTS.views}`);

export const STREAMED = operation(`
  query Streamed { post { id title comments @stream(initialCount: 1) { id text } } }`);

export const PAGE = operation(`
  query Page {
    post {
      id
      title
      ...Views @defer(label: "views")
      ...Author @defer(label: "author")
      comments @stream(label: "comments", initialCount: 0) { id text }
    }
  }
  ${FRAGMENTS.views} ${FRAGMENTS.author}`);

export const PUBLISH = operation(`
  mutation Publish { publish { id title ...Views @defer(label: "views") } }
  ${FRAGMENTS.views}`);

export const EVENTS = operation(
  "subscription Events($count: Int!) { published(count: $count) { id title } }",
  { count: 3 },
);

export const DEFERRED_EVENTS = operation(`
  subscription DeferredEvents { published(count: 2) { id title ...Views @defer(label: "views") } }
  ${FRAGMENTS.views}`);

/**
 * What a client should show of the post in the server's `answer`th answer. Every value tells which
 * answer it came from, so a result that mixed two would equal none of these.
 */
export function post(answer, { views = false, author = false, comments } = {}) {
  return {
    id: "post",
    title: `Title ${answer}`,
    ...(views && { views: answer }),
    ...(author && { author: `Author ${answer}` }),
    ...(comments !== undefined && {
      comments: Array.from({ length: comments }, (_, index) => comment(answer, index + 1)),
    }),
  };
}

const comment = (answer, n) => ({ id: `comment-${n}`, text: `Comment ${answer}.${n}` });

/**
 * A blog whose post changes with each answer. In the first, the slow steps wait at the gates
 * "views 1", "author 1" and "comment 1.1" to "comment 1.3". The first subscription's events wait
 * at "event 1.1" and so on. The gate "left" is reached when a list or subscription is abandoned.
 */
export function createBlog(...held) {
  const blog = {
    gates: createGates(...held),
    /** How many posts it has begun to send, and how many mutations and subscriptions it has accepted. */
    answers: 0,
    mutations: 0,
    subscriptions: 0,
    commentCount: (_answer) => 3,
    /** The gates at which a field throws. */
    failing: [],
  };

  async function step(name, value) {
    await blog.gates.pass(name);
    if (blog.failing.includes(name)) throw new Error(`Could not load ${name}.`);
    return value;
  }

  /** Not a generator, which would hear of `return` only after the step that it is waiting at. */
  function sequence(length, item) {
    let n = 0;
    return {
      [Symbol.asyncIterator]: () => ({
        next: async () => (n < length ? { value: await item(++n), done: false } : { done: true }),
        return: () => blog.gates.pass("left").then(() => ({ done: true })),
      }),
    };
  }

  const nextPost = () => ({ answer: ++blog.answers, ...post(blog.answers) });
  const resolvers = {
    Query: { post: nextPost },
    Mutation: {
      publish() {
        blog.mutations++;
        return nextPost();
      },
    },
    Subscription: {
      published: {
        subscribe(_, { count }) {
          const subscription = ++blog.subscriptions;
          return sequence(count, (n) => step(`event ${subscription}.${n}`, {}));
        },
        resolve: nextPost,
      },
    },
    Post: {
      views: ({ answer }) => step(`views ${answer}`, answer),
      author: ({ answer }) => step(`author ${answer}`, `Author ${answer}`),
      comments: ({ answer }) =>
        sequence(blog.commentCount(answer), (n) =>
          step(`comment ${answer}.${n}`, comment(answer, n)),
        ),
    },
  };
  return Object.assign(blog, { schema: createSchema({ typeDefs, resolvers }) });
}

/** The first answer's post after its `views` fragment has failed. Relay holds a failed field as `null`. */
export const postWithFailedViews = (client, parts?) => ({
  ...post(1, parts),
  ...(client === "Relay" && { views: null }),
});

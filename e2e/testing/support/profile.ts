export const schema = `
  interface Node { id: ID! }
  interface Named { name: String }
  type User implements Node & Named {
    id: ID! name: String bio: String motto(loud: Boolean): String posts: [Post!]! likes: [Liked!]!
    friends(first: Int, after: String): Friends!
  }
  type Post implements Node { id: ID! title: String }
  union Liked = User | Post
  type Friends { edges: [Friend!]! pageInfo: PageInfo! }
  type Friend { cursor: String! node: User }
  type PageInfo { startCursor: String endCursor: String hasPreviousPage: Boolean! hasNextPage: Boolean! }
  type Query { me: User! }`;

export const query = `
  query ProfileQuery {
    me { name ...Bio @defer(label: "about") posts @stream(initialCount: 1) { title } }
  }
  fragment Bio on User { bio }`;

/** As a user would write it: with no `__typename` and no `id`. */
export const data = {
  me: { name: "Ada", bio: "Née Byron", posts: [{ title: "a" }, { title: "b" }, { title: "c" }] },
};

export default async function watch({ load, adapter, url, query, show }) {
  const { ApolloClient, gql, InMemoryCache } = await load("@apollo/client");
  const { createIncrementalTransport } = await load(adapter);

  new ApolloClient({ cache: new InMemoryCache(), ...createIncrementalTransport({ uri: url }) })
    .watchQuery({ query: gql(query) })
    .subscribe(({ data, error }) => {
      if (error) throw error;
      if (data) show(data.product);
    });
}

export default async function watch({ load, adapter, url, query, show }) {
  const { cacheExchange, Client } = await load("@urql/core");
  const { incrementalExchange, unfinishedExchange } = await load(adapter);

  new Client({ url, exchanges: [unfinishedExchange(), cacheExchange, incrementalExchange()] })
    .query(query, {})
    .subscribe(({ data, error }) => {
      if (error) throw error;
      show(data.product);
    });
}

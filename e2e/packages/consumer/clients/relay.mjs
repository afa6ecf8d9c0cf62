import Kettle from "../relay/__generated__/operationsQuery.graphql.js";
import Stock from "../relay/__generated__/operationsStock.graphql.js";

export default async function watch({ load, adapter, url, show }) {
  // Node cannot see all of this CommonJS package's names from an import.
  const runtime = await load("relay-runtime");
  const relay = runtime.default ?? runtime;
  const { createRelayTransport } = await load(adapter);

  const { fetchFn, subscribeFn, log } = createRelayTransport({ url });
  const environment = new relay.Environment({
    network: relay.Network.create(fetchFn, subscribeFn),
    store: new relay.Store(new relay.RecordSource()),
    log,
  });
  const operation = relay.createOperationDescriptor(Kettle, {});

  environment.execute({ operation }).subscribe({
    next() {
      const { product } = environment.lookup(operation.fragment).data;
      const { stock } = environment.lookup(relay.getSelector(Stock, product)).data;
      show({ name: product.name, reviews: product.reviews, stock });
    },
    error(error) {
      throw error;
    },
  });
}

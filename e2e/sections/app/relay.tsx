import { createRelayTransport } from "@tranche/relay";
import { fetchQuery, RelayEnvironmentProvider, useFragment, useLazyLoadQuery } from "react-relay";
import { Environment, Network, RecordSource, Store } from "relay-runtime";
import { mount, Page, Section, url } from "./page.tsx";

/** What relay-compiler made of the documents. The test puts it in as it bundles. */
declare const ARTIFACTS;
const { request, operationStock, operationRelated } = ARTIFACTS;

const { fetchFn, log } = createRelayTransport({ url });
const network = Network.create(fetchFn);
const store = new Store(new RecordSource());
const environment = new Environment({ network, store, log, relayFieldLogger() {} });
// If this fails too, the section throws again.
const refetch = () => fetchQuery(environment, request, {}).subscribe({ error() {} });

const Stock = ({ product }) => useFragment(operationStock, product).stock.available;
const Related = ({ product }) => useFragment(operationRelated, product).related[0].name;

function Product() {
  const { product } = useLazyLoadQuery(request, {});
  const section = (Content) => (
    <Section onRetry={refetch}>
      <Content product={product} />
    </Section>
  );
  return <Page name={product.name} stock={section(Stock)} related={section(Related)} />;
}

mount(
  <RelayEnvironmentProvider environment={environment}>
    <Product />
  </RelayEnvironmentProvider>,
);

import { ApolloClient, gql, InMemoryCache } from "@apollo/client";
import { ApolloProvider, useQuery } from "@apollo/client/react";
import { createIncrementalTransport } from "@tranche/apollo";
import { useDeferredFragment } from "@tranche/apollo/react";
import { QUERY, RELATED, STOCK } from "./documents.ts";
import { mount, Page, Section, url } from "./page.tsx";

const Stock = ({ from }) =>
  useDeferredFragment({ fragment: gql(STOCK), from }).data.stock.available;
const Related = ({ from }) =>
  useDeferredFragment({ fragment: gql(RELATED), from }).data.related[0].name;

function Product() {
  const { refetch, ...result } = useQuery(gql(QUERY), { errorPolicy: "all" });
  // Apollo gives no data beside a network error.
  const data = result.data ?? result.previousData;
  if (!data) return null;
  const section = (Content) => (
    <Section onRetry={() => void refetch()}>
      <Content from={data.product} />
    </Section>
  );
  return <Page name={data.product.name} stock={section(Stock)} related={section(Related)} />;
}

const transport = createIncrementalTransport({ uri: url });
mount(
  <ApolloProvider client={new ApolloClient({ cache: new InMemoryCache(), ...transport })}>
    <Product />
  </ApolloProvider>,
);

import { fragmentState, incrementalExchange, unfinishedExchange } from "@tranche/urql";
import { cacheExchange, Client, Provider, useQuery } from "urql";
import { QUERY } from "./documents.ts";
import { Failed, mount, Page, url } from "./page.tsx";

function Product() {
  const [result, execute] = useQuery({ query: QUERY });
  const product = result.data?.product;
  if (!product) return null;

  function section(label, read) {
    const state = fragmentState(result, label);
    if (state === "pending") return "Loading";
    if (state === "done") return read();
    return <Failed onRetry={() => execute({ requestPolicy: "network-only" })} />;
  }
  return (
    <Page
      name={product.name}
      stock={section("stock", () => product.stock.available)}
      related={section("related", () => product.related[0].name)}
    />
  );
}

const exchanges = [unfinishedExchange(), cacheExchange, incrementalExchange()];
mount(
  <Provider value={new Client({ url, exchanges })}>
    <Product />
  </Provider>,
);

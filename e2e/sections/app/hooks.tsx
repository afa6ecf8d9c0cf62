import { ExecutionBoundary, useExecution, useReady, useResult } from "@tranche/react";
import { QUERY } from "./documents.ts";
import { Failed, mount, Page, url } from "./page.tsx";

const Stock = ({ execution }) => useReady(execution, "stock").data.product.stock.available;
const Related = ({ execution }) => useReady(execution, "related").data.product.related[0].name;

function Product() {
  const execution = useExecution({ url, query: QUERY });
  const { name } = useResult(execution, { keepPartial: true }).data.product;
  const section = (Content) => (
    <ExecutionBoundary
      execution={execution}
      fallback="Loading"
      renderError={() => <Failed onRetry={execution.refetch} />}
    >
      <Content execution={execution} />
    </ExecutionBoundary>
  );
  return <Page name={name} stock={section(Stock)} related={section(Related)} />;
}

mount(<Product />);

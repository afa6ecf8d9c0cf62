import { executeQuery, handOver, takeOver } from "@tranche/core";
import { ExecutionBoundary, useReady, useResult } from "@tranche/react";
import { useLoaderData, useRevalidator } from "react-router";

const query = `query ($id: ID!) {
  product(id: $id) { name ... @defer(label: "stock") { stock { available } } }
}`;

export function loader({ params, request }) {
  const url = process.env.SHOP_URL;
  return {
    stream: handOver(executeQuery({ url, query, variables: params, signal: request.signal })),
  };
}

const Name = ({ execution }) => useResult(execution, { keepPartial: true }).data.product.name;
const Stock = ({ execution }) => useReady(execution, "stock").data.product.stock.available;

export default function Product() {
  const execution = takeOver(useLoaderData().stream);
  const { revalidate } = useRevalidator();
  const renderError = ({ code }) => <button onClick={() => void revalidate()}>{code}</button>;
  return (
    <>
      <ExecutionBoundary execution={execution} fallback="Loading" renderError={renderError}>
        <Name execution={execution} />
      </ExecutionBoundary>
      {": "}
      <ExecutionBoundary execution={execution} fallback="counting" renderError={renderError}>
        <Stock execution={execution} />
      </ExecutionBoundary>
    </>
  );
}

"use client";

import { ApolloNextAppProvider } from "@apollo/client-integration-nextjs";
import { useReadQuery } from "@apollo/client/react";
import { useEffect, useState } from "react";
import { createClient } from "./client.js";

export function Provider({ children }) {
  return <ApolloNextAppProvider makeClient={createClient}>{children}</ApolloNextAppProvider>;
}

export function Item({ queryRef }) {
  const { name, price = "no price yet" } = useReadQuery(queryRef).data.item;
  const [stage, setStage] = useState("static");
  useEffect(() => setStage("hydrated"), []);
  return <main>{[name, price, stage].join(", ")}</main>;
}

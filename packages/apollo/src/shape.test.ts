import { gql } from "@apollo/client/core";
import { expect, test } from "vitest";
import { shapeOf } from "./shape.ts";

test("fragments that spread the next twice over do not multiply", () => {
  const level = (n) => `fragment F${n} on T { f { ...F${n + 1} } f { ...F${n + 1} } }`;
  const fragments = Array.from({ length: 40 }, (_, n) => level(n)).join(" ");
  let shape = shapeOf(gql(`{ ...F0 } ${fragments} fragment F40 on T { last: id }`));
  for (let depth = 0; depth < 40; depth++) shape = shape.get("f").shape;
  expect([...shape]).toEqual([["last", { name: "id" }]]);
});

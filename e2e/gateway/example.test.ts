import { spawn } from "node:child_process";
import { once } from "node:events";
import { executeQuery } from "@tranche/core";
import { expect, onTestFinished, test } from "vitest";

test("the example prints a query's results, and serves until it is interrupted", async () => {
  const main = `${import.meta.dirname}/../../examples/gateway/src/main.ts`;
  const example = spawn(process.execPath, [main], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void example.kill("SIGKILL"));
  let output = "";
  for await (const chunk of example.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    if (output.includes("Ctrl+C")) break;
  }

  expect(output).toMatch(/Waiting for .*reviews[^]*Waiting for nothing\n.*"Pours well".*"Scale"/);
  const [, url] = /^gateway +(\S+)/m.exec(output);
  const { data } = await executeQuery({ url, query: '{ product(id: "scale") { name } }' }).final();
  expect(data).toEqual({ product: { name: "Scale" } });
  example.kill("SIGINT");
  await once(example, "exit");
}, 60_000);

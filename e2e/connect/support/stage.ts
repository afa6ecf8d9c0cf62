import { runClient } from "@tranche/e2e-support/clients";
import { expect, onTestFinished } from "vitest";
import { createBlog } from "./blog.ts";

/** The blog behind a source, with the named gates held, for the length of a test. */
export async function stage(startSource, ...held) {
  const blog = createBlog(...held);
  const source = await startSource(blog.schema);

  function start(client, operation, options = {}) {
    const events = [];
    const onEvent = (event) => events.push(event);
    const run = runClient(client, operation, { ...source.options, onEvent, ...options });
    onTestFinished(run.stop);
    const eventsOf = (type) => events.filter((event) => event.type === type);
    return {
      ...run,
      events,
      eventsOf,
      shows: (data) => expect.poll(run.current).toEqual(data),
      /** Waits until the transport has sent `count` events of this type. */
      hears: (type, count = 1) =>
        expect.poll(() => eventsOf(type).length).toBeGreaterThanOrEqual(count),
    };
  }

  return { ...source, blog, gates: blog.gates, start };
}

import { defineGroup } from "./define.ts";

/** What a logger says about itself. */
export const loggerEvents = /* @__PURE__ */ defineGroup({
  key: "logger",
  description: "What a logger says about itself.",
  events: {
    conflict: {
      level: "warn",
      message: "context key already set",
      description: "A context key was given a second value. It keeps the first.",
      fields: { key: { type: "string", description: "The context key." } },
    },
    limit: {
      level: "warn",
      message: "logger limit reached",
      description: "Context keys, fork depth or open correlations went over their limit.",
      fields: {
        limit: { type: "string", description: "The option to raise, under `limits`." },
        max: { type: "number", description: "Its value." },
      },
    },
  },
});

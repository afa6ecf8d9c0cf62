// Only compiled, against the built declarations. Each directive fails if its line is accepted.
import { createLogger, defineCorrelation, defineGroup } from "@tranche/log";

const about = { level: "info", message: "m", description: "d" } as const;
const { added, emptied } = defineGroup({
  key: "cart",
  description: "d",
  events: {
    added: {
      ...about,
      fields: { sku: { type: "string" }, cause: { type: "error", optional: true } },
    },
    emptied: about,
  },
}).events;
const checkout = defineCorrelation({
  key: "checkout",
  description: "d",
  fields: { start: { total: { type: "number" } }, complete: { paid: { type: "boolean" } } },
  events: { retried: { ...about, fields: { attempt: { type: "number" } } } },
});
const logger = createLogger();

logger.event(added, { sku: "k" });
logger.event(added, { sku: "k", cause: new Error() });
logger.event(emptied);
// @ts-expect-error No fields.
logger.event(added);
// @ts-expect-error A required field is missing.
logger.event(added, { cause: new Error() });
// @ts-expect-error The wrong type.
logger.event(added, { sku: 1 });
// @ts-expect-error The wrong type, though optional.
logger.event(added, { sku: "k", cause: "text" });
// @ts-expect-error Not declared.
logger.event(added, { sku: "k", colour: "red" });
// @ts-expect-error It has no fields.
logger.event(emptied, { sku: "k" });
// @ts-expect-error Not a level.
logger.log("loud", "m");

const work = logger.correlate(checkout, { total: 1 });
work.event(checkout.events.retried, { attempt: 2 });
work.complete({ paid: true });
work.fail();
work.fail({ error: new Error() });
// @ts-expect-error `total` is missing.
logger.correlate(checkout);
// @ts-expect-error `paid` is missing.
work.complete();
// @ts-expect-error The wrong type.
work.event(checkout.events.retried, { attempt: "2" });
// @ts-expect-error A correlation has its own `start`.
defineCorrelation({ key: "job", description: "d", events: { start: about } });

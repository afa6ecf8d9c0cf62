/**
 * The default Accept header. It streams on every known server, and gives plain JSON for a plain
 * query. v0.2 must come first, or Apollo Server 5 answers 406. It has no spaces because a
 * browser preflights a GET whose Accept is over 128 bytes.
 */
export const ACCEPT =
  "multipart/mixed;incrementalSpec=v0.2,multipart/mixed;deferSpec=20220824,application/graphql-response+json,application/json;q=0.9";

/**
 * The default Accept header of a subscription. Apollo's servers pick multipart, and Yoga SSE.
 * async-graphql and Strawberry need the boundary. Grafserv needs a JSON type, and Grafbase refuses
 * one at full quality.
 */
export const SUBSCRIPTION_ACCEPT =
  "multipart/mixed;boundary=graphql;subscriptionSpec=1.0,text/event-stream,application/json;q=0.9";

// Compiled by types.test.ts against the client preset's output, and never run.
import { QueryClient, QueryObserver, useQuery, useSuspenseQuery } from "@tanstack/react-query";
import * as Vue from "@tanstack/vue-query";
import { isComplete, type Result } from "@tranche/core";
import { incrementalQuery } from "@tranche/tanstack";
import { PageDocument, type PageQuery } from "./__generated__/parsed/graphql";

const options = incrementalQuery({ url: "/graphql", query: PageDocument, variables: { id: "1" } });
// @ts-expect-error A required variable is missing.
incrementalQuery({ url: "/graphql", query: PageDocument });

const { data: result } = useSuspenseQuery({ ...options, staleTime: 60_000 });
if (isComplete(result)) result.data satisfies PageQuery;
// @ts-expect-error The query has no such field.
result.data?.price satisfies unknown;

const selected = useQuery({ ...options, select: ({ data }) => data?.product?.id });
selected.data satisfies string | undefined;
Vue.useQuery(options).data.value?.data?.product?.id satisfies string | undefined;

const client = new QueryClient();
void client.prefetchQuery(options);
client.getQueryData(options.queryKey) satisfies Result<PageQuery> | undefined;
new QueryObserver(client, options).getCurrentResult().data satisfies Result<PageQuery> | undefined;

// One page, written for each client's hooks. Each takes the `fetch` to use.
import { ApolloClient, gql, InMemoryCache } from "@apollo/client";
import * as Apollo from "@apollo/client/react";
import { createIncrementalTransport } from "@tranche/apollo";
import { useExecution, useReady, useResult } from "@tranche/react";
import { createRelayTransport } from "@tranche/relay";
import { incrementalExchange } from "@tranche/urql";
import { cacheExchange as graphcache } from "@urql/exchange-graphcache";
import { Suspense } from "react";
import { RelayEnvironmentProvider, useFragment, useLazyLoadQuery } from "react-relay";
import { Environment, Network } from "relay-runtime";
import * as urql from "urql";
import artifacts from "../__generated__/relay.json";
import { query } from "./profile.ts";

const url = "/graphql";
const PROFILE = gql(query.replace("name", "id name"));
const BIO = { fragment: gql("fragment Bio on User { bio }") };

function Profile({ me, bio = me?.bio ?? "…" }) {
  if (!me) return "Loading";
  return (
    <>
      {me.name} | <Suspense fallback="…">{bio}</Suspense> | {me.posts.map((post) => post.title)}
    </>
  );
}

const withApollo = (Page) => (fetch) => {
  const transport = createIncrementalTransport({ uri: url, fetch });
  return (
    <Apollo.ApolloProvider client={new ApolloClient({ cache: new InMemoryCache(), ...transport })}>
      <Page />
    </Apollo.ApolloProvider>
  );
};

const withApolloFragment = (Bio) =>
  withApollo(() => {
    const { me } = Apollo.useSuspenseQuery(PROFILE).data;
    return <Profile me={me} bio={<Bio from={me} />} />;
  });

const UrqlPage = () => <Profile me={urql.useQuery({ query })[0].data?.me} />;

const withUrql = (createCache) => (fetch) => (
  <urql.Provider
    value={new urql.Client({ url, fetch, exchanges: [createCache(), incrementalExchange()] })}
  >
    <UrqlPage />
  </urql.Provider>
);

const RelayBio = ({ me }) => useFragment(artifacts.Bio, me).bio;

function RelayPage() {
  const { me } = useLazyLoadQuery(artifacts.request, {});
  return <Profile me={me} bio={<RelayBio me={me} />} />;
}

const HooksBio = ({ execution }) => useReady(execution, "about").data.me.bio;

const HooksProfile = ({ execution }) => (
  <Profile me={useResult(execution).data.me} bio={<HooksBio execution={execution} />} />
);

const HooksPage = ({ fetch }) => (
  <Suspense fallback="Loading">
    <HooksProfile execution={useExecution({ url, fetch, query })} />
  </Suspense>
);

/** It suspends before it has mounted, so its request waits for React to render it again. */
const HooksInOne = ({ fetch }) => HooksProfile({ execution: useExecution({ url, fetch, query }) });

export const PAGES = {
  "Tranche's hooks in one component": (fetch) => <HooksInOne fetch={fetch} />,
  "Tranche's hooks": (fetch) => <HooksPage fetch={fetch} />,
  "Apollo's useQuery": withApollo(() => <Profile me={Apollo.useQuery(PROFILE).data?.me} />),
  "Apollo's useFragment": withApolloFragment(
    ({ from }) => Apollo.useFragment({ ...BIO, from }).data.bio ?? "…",
  ),
  "Apollo's useSuspenseFragment": withApolloFragment(
    ({ from }) => Apollo.useSuspenseFragment({ ...BIO, from }).data.bio,
  ),
  urql: withUrql(() => urql.cacheExchange),
  "urql with Graphcache": withUrql(() => graphcache({ logger() {} })),
  Relay(fetch) {
    const network = Network.create(createRelayTransport({ url, fetch }).fetchFn);
    return (
      <RelayEnvironmentProvider environment={new Environment({ network })}>
        <RelayPage />
      </RelayEnvironmentProvider>
    );
  },
};

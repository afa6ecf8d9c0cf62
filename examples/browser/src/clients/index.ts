import { ApolloPage } from "./apollo/page.tsx";
import apolloSetup from "./apollo/setup.ts?raw";
import { RelayPage } from "./relay/page.tsx";
import relaySetup from "./relay/setup.ts?raw";
import { StandalonePage } from "./standalone/page.tsx";
import standaloneSetup from "./standalone/setup.ts?raw";
import { UrqlPage } from "./urql/page.tsx";
import urqlSetup from "./urql/setup.ts?raw";

/** The same page four times, each with the text of the set-up file that it runs. */
export const CLIENTS = {
  standalone: { name: "Standalone", Page: StandalonePage, setup: standaloneSetup },
  apollo: { name: "Apollo", Page: ApolloPage, setup: apolloSetup },
  relay: { name: "Relay", Page: RelayPage, setup: relaySetup },
  urql: { name: "urql", Page: UrqlPage, setup: urqlSetup },
};

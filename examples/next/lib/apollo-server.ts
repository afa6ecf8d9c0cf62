import { registerApolloClient } from "@apollo/client-integration-nextjs";
import { createClient } from "./apollo-client.ts";

export const { PreloadQuery, query } = registerApolloClient(createClient);

// Stands in for relay-runtime, in the transport and the tests alike.
import Relay from "relay-runtime-18";

export default Relay;
export const {
  commitLocalUpdate,
  commitMutation,
  ConnectionHandler,
  createOperationDescriptor,
  Environment,
  fetchQuery,
  getSelector,
  Network,
  RecordSource,
  Store,
} = Relay;

export {
  AbortedError,
  type AnyTransportError,
  FragmentError,
  HttpError,
  IdleTimeoutError,
  LimitError,
  MalformedError,
  NetworkError,
  ProtocolError,
  TotalTimeoutError,
  TransportError,
  TruncatedError,
} from "../errors/errors.ts";

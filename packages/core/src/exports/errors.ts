export {
  type AnyTransportError,
  FragmentError,
  HttpError,
  IdleTimeoutError,
  LimitError,
  MalformedError,
  NetworkError,
  ProtocolError,
  TotalTimeoutError,
  TruncatedError,
} from "../errors/errors.ts";

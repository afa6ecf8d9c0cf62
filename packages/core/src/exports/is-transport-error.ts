export { isTransportError } from "../errors/brand.ts";

import { executeQuery, isTransportError, type TransportErrorCode } from "@tranche/core";

export async function readName(url: string): Promise<string | undefined> {
  const query = "{ name }";
  const { data } = await executeQuery<{ name: string }>({ url, query }).final();
  // @ts-expect-error -- Would compile if the types had decayed to `any`.
  console.log(data?.price);
  return data?.name ?? undefined;
}

export function codeOf(error: unknown): TransportErrorCode | undefined {
  return isTransportError(error) ? error.code : undefined;
}

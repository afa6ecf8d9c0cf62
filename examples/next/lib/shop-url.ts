const url = process.env.NEXT_PUBLIC_SHOP_URL;
if (!url)
  throw new Error("Set NEXT_PUBLIC_SHOP_URL to the shop's GraphQL endpoint, and build again.");

/** The GraphQL endpoint. Next.js writes it into the server's and the browser's code as it builds. */
export const SHOP_URL: string = url;

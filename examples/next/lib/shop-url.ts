/** The GraphQL endpoint. Next.js writes it into the server's and the browser's code as it builds. */
export const SHOP_URL = process.env.NEXT_PUBLIC_SHOP_URL;

// The product page that the browser and Next.js examples share. It fetches nothing itself.
export { Price } from "./pieces.tsx";
export { PRODUCT_QUERY, type ProductData } from "./query.ts";
export { Related, Reviews, Stock } from "./sections.tsx";
export { FailedStorefront, ShopFrame, Storefront } from "./storefront.tsx";
export type { Product } from "./types.ts";

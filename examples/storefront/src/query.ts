import type { Product } from "./types.ts";

export interface ProductData {
  product: Product | null;
}

/** The whole page in one query, for clients that do not build it from their components' fragments. */
export const PRODUCT_QUERY = `query ProductPage {
  product {
    id name description price averageRating reviewCount
    ... @defer(label: "stock") {
      stock { available shipsInDays }
    }
    ... @defer(label: "related") {
      related { id name price }
    }
    reviews @stream(label: "reviews", initialCount: 0) {
      id rating title body
    }
  }
}`;

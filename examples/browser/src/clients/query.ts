import type { Product } from "../shop/types.ts";

export interface ProductData {
  product: Product | null;
}

/** For every client but Relay, which compiles the same selections from its components. */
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

import { gql, type TypedDocumentNode } from "@apollo/client";
import type { Product } from "@tranche/example-storefront";

export const STOCK: TypedDocumentNode<Pick<Product, "stock">> = gql`
  fragment Stock on Product {
    stock {
      available
      shipsInDays
    }
  }
`;

export const RELATED: TypedDocumentNode<Pick<Product, "related">> = gql`
  fragment Related on Product {
    related {
      id
      name
      price
    }
  }
`;

export interface ProductPageData {
  product: (Product & { __typename: "Product" }) | null;
}

export const PRODUCT_PAGE: TypedDocumentNode<ProductPageData, Record<string, never>> = gql`
  query ProductPage {
    product {
      id
      name
      description
      price
      averageRating
      reviewCount
      ...Stock @defer
      ...Related @defer
      reviews @stream(initialCount: 0) {
        id
        rating
        title
        body
      }
    }
  }
  ${STOCK}
  ${RELATED}
`;

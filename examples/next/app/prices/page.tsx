import { gql, type TypedDocumentNode } from "@apollo/client";
import { Price, type Product, ShopFrame } from "@tranche/example-storefront";
import { query } from "../../lib/apollo-server.ts";

type Priced = Pick<Product, "id" | "name" | "price">;

const PRICES: TypedDocumentNode<{ product: Priced & { related: Priced[] } }> = gql`
  query Prices {
    product {
      id
      name
      price
      related {
        id
        name
        price
      }
    }
  }
`;

/** The client's `no-store` fetch tells Next.js to render this page for each request. */
export default async function Page() {
  const { data } = await query({ query: PRICES });
  const products = data ? [data.product, ...data.product.related] : [];
  return (
    <ShopFrame place="Prices">
      <dl className="prices">
        {products.map(({ id, name, price }) => (
          <div key={id}>
            <dt>{name}</dt>
            <dd>
              <Price amount={price} />
            </dd>
          </div>
        ))}
      </dl>
    </ShopFrame>
  );
}

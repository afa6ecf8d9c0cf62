import { type Incomplete, isTransportError } from "@tranche/core";
import type { ReactNode } from "react";
import { HasFailed, Picture, Placeholder, Price, Stars } from "./pieces.tsx";
import type { ProductData } from "./query.ts";
import { Related, Reviews, Stock } from "./sections.tsx";
import type { Product } from "./types.ts";

interface StorefrontProps {
  /** As much as has arrived. */
  product?: Incomplete<Product> | null;
  error?: { message: string };
  /** For a client whose slow sections read their own data. */
  stock?: ReactNode;
  reviews?: ReactNode;
  related?: ReactNode;
}

/** The product page, which knows nothing of clients or wire formats. */
export function Storefront({
  product,
  error,
  stock = <Stock stock={product?.stock} />,
  reviews = <Reviews reviews={product?.reviews} count={product?.reviewCount} />,
  related = <Related products={product?.related} />,
}: StorefrontProps) {
  return (
    <HasFailed value={error !== undefined}>
      <ShopFrame place="Brewing / Kettles">
        {error && (
          <p role="alert">
            {isTransportError(error) && <code>{error.code}</code>} {error.message}
            {product && " Everything that had arrived is kept."}
          </p>
        )}
        <div className="hero">
          <Picture id={product?.id} />
          <div className="details">
            {product ? (
              <Summary product={product} />
            ) : (
              <Placeholder className="summary" lines={4} />
            )}
            {stock}
          </div>
        </div>
        {reviews}
        {related}
      </ShopFrame>
    </HasFailed>
  );
}

/** For an error boundary. A transport failure carries what had arrived, so nothing is lost. */
export function FailedStorefront({ error }: { error: Error }) {
  const data: Incomplete<ProductData> | null | undefined = isTransportError(error)
    ? error.partial?.data
    : undefined;
  return <Storefront product={data?.product} error={error} />;
}

/** The card that each page of the shop is drawn on. */
export function ShopFrame({ place, children }: { place: string; children: ReactNode }) {
  return (
    <article className="shop">
      <header>
        <b>Slow Pour</b>
        <span>{place}</span>
      </header>
      {children}
    </article>
  );
}

function Summary({ product }: { product: Incomplete<Product> }) {
  return (
    <div className="summary arrived">
      <h2>{product.name}</h2>
      <p className="rating">
        <Stars rating={product.averageRating} /> {product.reviewCount} reviews
      </p>
      <p>{product.description}</p>
      <Price amount={product.price} />
    </div>
  );
}

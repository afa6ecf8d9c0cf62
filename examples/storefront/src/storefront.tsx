import { type Incomplete, isTransportError } from "@tranche/core";
import type { ReactNode } from "react";
import { HasFailed, Picture, Placeholder, Price, Stars } from "./pieces.tsx";
import { Related, Reviews, Stock } from "./sections.tsx";
import type { Product } from "./types.ts";

interface StorefrontProps {
  /** As much as has arrived. */
  product?: Incomplete<Product> | null;
  error?: { message: string };
  /** For a client whose deferred sections read their own data. */
  stock?: ReactNode;
  related?: ReactNode;
}

/** The product page, which knows nothing of clients or wire formats. */
export function Storefront({
  product,
  error,
  stock = <Stock stock={product?.stock} />,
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
        <Reviews reviews={product?.reviews} count={product?.reviewCount} />
        {related}
      </ShopFrame>
    </HasFailed>
  );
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

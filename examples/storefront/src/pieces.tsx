"use client";

import { createContext, use } from "react";

/** Whether the response has failed, so that what is missing will not come. */
export const HasFailed = createContext(false);

/** A skeleton while its data may still come, and a note once it cannot. */
export function Placeholder({ className, lines }: { className: string; lines: number }) {
  if (use(HasFailed)) return <div className={`${className} lost`}>Did not arrive</div>;
  return (
    <div className={`${className} skeleton`} aria-busy>
      {Array.from({ length: lines }, (_, line) => (
        <i key={line} />
      ))}
    </div>
  );
}

/** A drawing of the product, or an empty frame until its id is known. */
export function Picture({ id }: { id?: string }) {
  return <div className="picture">{id && <div className="arrived" data-product={id} />}</div>;
}

export function Stars({ rating = 0 }: { rating?: number }) {
  return (
    <span className="stars" role="img" aria-label={`${rating} out of 5`}>
      <span style={{ width: `${20 * rating}%` }} />
    </span>
  );
}

const euros = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });

export function Price({ amount }: { amount?: number }) {
  return <p className="price">{amount !== undefined && euros.format(amount)}</p>;
}

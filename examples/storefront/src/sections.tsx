import type { Incomplete } from "@tranche/core";
import { Picture, Placeholder, Price, Stars } from "./pieces.tsx";
import type { Product } from "./types.ts";

export function Stock({ stock }: { stock?: Incomplete<Product["stock"]> }) {
  return (
    <section aria-label="Stock">
      {stock ? (
        <p className="stock arrived">
          <b>{stock.available} in stock</b> Ships in {stock.shipsInDays} days
        </p>
      ) : (
        <Placeholder className="stock" lines={1} />
      )}
    </section>
  );
}

interface ReviewsProps {
  reviews?: Incomplete<Product["reviews"]>;
  /** How many there will be. */
  count?: number;
}

export function Reviews({ reviews = [], count = 4 }: ReviewsProps) {
  return (
    <section aria-label="Reviews">
      <h3>
        Reviews <code className="stream">@stream</code>
      </h3>
      <div className="reviews">
        {reviews.map(({ id, rating, title, body }) => (
          <div key={id} className="card arrived">
            <Stars rating={rating} />
            <h4>{title}</h4>
            <p>{body}</p>
          </div>
        ))}
        {placeholders(count - reviews.length, 3)}
      </div>
    </section>
  );
}

export function Related({ products }: { products?: Incomplete<Product["related"]> }) {
  return (
    <section aria-label="Related products">
      <h3>
        Goes well with <code className="fragment">@defer</code>
      </h3>
      <div className="related">
        {products?.map(({ id, name, price }) => (
          <div key={id} className="card arrived">
            <Picture id={id} />
            <h4>{name}</h4>
            <Price amount={price} />
          </div>
        )) ?? placeholders(3, 2)}
      </div>
    </section>
  );
}

function placeholders(length: number, lines: number) {
  return Array.from({ length }, (_, index) => (
    <Placeholder key={length - index} className="card" lines={lines} />
  ));
}

export interface Product {
  id: string;
  name: string;
  description: string;
  price: number;
  averageRating: number;
  reviewCount: number;
  stock: { available: number; shipsInDays: number };
  related: readonly Pick<Product, "id" | "name" | "price">[];
  reviews: readonly { id: string; rating: number; title: string; body: string }[];
}

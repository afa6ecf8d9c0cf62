import { index, route } from "@react-router/dev/routes";

export default [index("home.tsx"), route("products/:id", "product.tsx")];

import { executeQuery } from "@tranche/core";
import { type ProductData, Related, ShopFrame } from "@tranche/example-storefront";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { SHOP_URL } from "../../lib/shop-url.ts";

/** `cookies()` and `redirect()` steer Next.js by throwing, and the transport lets that through. */
async function headers() {
  const token = (await cookies()).get("token") ?? redirect("/sign-in");
  return { authorization: `Bearer ${token.value}` };
}

export default async function Page() {
  const { data, errors } = await executeQuery<ProductData>({
    url: SHOP_URL,
    query: "query Picks { product { related { id name price } } }",
    headers,
  }).final();
  return (
    <ShopFrame place="Members">
      <h2>Welcome back</h2>
      {errors[0] && <p role="alert">{errors[0].message}</p>}
      <Related products={data?.product?.related ?? []} />
    </ShopFrame>
  );
}

import { ShopFrame } from "@tranche/example-storefront";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";

async function signIn() {
  "use server";
  (await cookies()).set("token", "guest", { httpOnly: true, sameSite: "lax" });
  redirect("/members");
}

export default function Page() {
  return (
    <ShopFrame place="Members">
      <form action={signIn}>
        <h2>Sign in</h2>
        <p>The shop is made up, so it asks for no password.</p>
        <button>Sign in as a guest</button>
      </form>
    </ShopFrame>
  );
}

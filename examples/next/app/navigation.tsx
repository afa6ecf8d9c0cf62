"use client";

import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";

const PAGES = {
  "/": "Apollo",
  "/standalone": "Standalone",
  "/browser": "Browser",
  "/prices": "Prices",
  "/members": "Members",
};

export function Navigation() {
  const router = useRouter();
  const pathname = usePathname();
  return (
    <>
      <nav>
        {Object.entries(PAGES).map(([href, name]) => (
          <Link key={href} href={href} aria-current={href === pathname ? "page" : undefined}>
            {name}
          </Link>
        ))}
      </nav>
      <button onClick={() => router.refresh()}>Refresh</button>
    </>
  );
}

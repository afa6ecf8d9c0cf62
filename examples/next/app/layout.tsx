import logo from "@tranche/example-storefront/logo.svg";
import "@tranche/example-storefront/style.css";
import type { Metadata } from "next";
import Image from "next/image";
import type { ReactNode } from "react";
import "./layout.css";
import { Navigation } from "./navigation.tsx";

export const metadata: Metadata = { title: "Tranche with Next.js", icons: logo.src };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <header className="masthead">
          <div className="brand">
            <Image src={logo} alt="" width={44} height={44} />
            <h1>Tranche</h1>
            <p>with Next.js</p>
          </div>
          <Navigation />
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}

import { useEffect } from "react";
import { Outlet, Scripts } from "react-router";

export default function Root() {
  useEffect(() => void (document.title = "Hydrated"), []);
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <main>
          <Outlet />
        </main>
        <Scripts />
      </body>
    </html>
  );
}

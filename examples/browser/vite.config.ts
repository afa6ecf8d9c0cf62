import babel from "@rolldown/plugin-babel";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [
    react(),
    // Only Relay needs this: it swaps each graphql`` tag for the compiler's artifact.
    babel({
      include: /clients[\\/]relay[\\/]page\.tsx$/,
      plugins: ["relay"],
      cwd: import.meta.dirname,
    }),
  ],
});

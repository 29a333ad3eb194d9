import { defineConfig } from "vite";

// The gateway serves only documented routes, so the three files have fixed names.
export default defineConfig({
  build: {
    outDir: "target/classes/web",
    emptyOutDir: true,
    modulePreload: false,
    rollupOptions: { output: { entryFileNames: "app.js", assetFileNames: "app[extname]" } },
  },
});

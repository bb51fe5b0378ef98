/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  allowedDevOrigins: ["127.*.*.*"],
  // The image optimizer would write its cache into the package.
  images: { unoptimized: true },
  // `npm run typecheck` does this.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
  experimental: {
    // The same as the front door's limit in server/http/bodies.ts.
    serverActions: { bodySizeLimit: "6mb" },
    serverSourceMaps: false,
    turbopackSourceMaps: false,
    isrFlushToDisk: false,
    mcpServer: false,
  },
};

// By default each build asks the npm registry for advisories. This one needs no network.
export default { experimental: { agentUpgrade: false } };

/** By our name for each: Node's names for its system and processor, and Bun's for both. */
export const PLATFORMS = {
  "linux-x64": { os: "linux", cpu: "x64", bun: "bun-linux-x64" },
  "linux-arm64": { os: "linux", cpu: "arm64", bun: "bun-linux-aarch64" },
  "macos-x64": { os: "darwin", cpu: "x64", bun: "bun-darwin-x64" },
  "macos-arm64": { os: "darwin", cpu: "arm64", bun: "bun-darwin-aarch64" },
  "windows-x64": { os: "win32", cpu: "x64", bun: "bun-windows-x64" },
};

export function hostPlatform() {
  const isHost = (name) => PLATFORMS[name].os === process.platform && PLATFORMS[name].cpu === process.arch;
  const host = Object.keys(PLATFORMS).find(isHost);
  if (!host) throw new Error(`executables cannot be built on ${process.platform}-${process.arch}`);
  return host;
}

export const withSuffix = (name, platform) => (PLATFORMS[platform].os === "win32" ? `${name}.exe` : name);

export const executablePath = (platform) => withSuffix(`release/jlformat-${platform}`, platform);

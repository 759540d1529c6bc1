// Writes release/SHA256SUMS for the other files there, in the form that `sha256sum --check` reads.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const lines = readdirSync("release")
  .filter((name) => name !== "SHA256SUMS")
  .sort()
  .map(
    (name) =>
      `${createHash("sha256")
        .update(readFileSync(`release/${name}`))
        .digest("hex")}  ${name}\n`,
  );
writeFileSync("release/SHA256SUMS", lines.join(""));

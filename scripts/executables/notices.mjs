import { readFileSync } from "node:fs";
import { licencesOf, RULE } from "../licences.mjs";

/** Bun's packages hold no licence text, so this says where it is. */
const bunNotice = (version) => `Bun ${version} (MIT), by Oven and contributors

Each executable contains the Bun runtime. Bun links JavaScriptCore statically, which is under the GNU Library General
Public License, version 2, and further libraries under their own licences. They are listed, with the way to their texts
and sources, in https://github.com/oven-sh/bun/blob/bun-v${version}/LICENSE.md

To use a changed JavaScriptCore, build Bun with it as that page says. Then run scripts/executables/build.mjs from
jlformat's source with --bun and the path of that Bun.
`;

export function noticesOf(metafile, bunVersion) {
  return [`jlformat\n\n${readFileSync("LICENSE", "utf8")}`, bunNotice(bunVersion), licencesOf(metafile)].join(
    RULE,
  );
}

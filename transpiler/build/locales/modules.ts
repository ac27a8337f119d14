/** The modules of one JDK's pack, by their paths under dist/locales. */
import type { LocalePack } from "../../../overrides/jdk/java/text/locale-pack.ts";
import { commonJsModuleOf, creditOf, esModuleOf, packOf } from "./pack.ts";
import type { Recording } from "./recording.ts";

/** `data` with more properties, which are code. */
function extended(data: object, properties: string): string {
  return `${JSON.stringify(data).slice(0, -1)},${properties}}`;
}

export function modulesOf(recording: Recording): [path: string, text: string][] {
  const jdk = `jdk${recording.release}`;
  const whole = packOf(recording, true);
  const { zones, zoneNames = {}, ...text } = whole;
  const alone = (language: string): LocalePack => ({
    ...text,
    isComplete: false,
    languages: { [language]: text.languages[language] },
  });
  const module = (path: string, pack: LocalePack, imports?: string[], value?: string): [string, string] => {
    const library = `${"../".repeat(path.split("/").length)}library.js`;
    return [`${path}.js`, esModuleOf(pack, { library, imports, value })];
  };
  const withZones = Object.keys(zoneNames).filter(Boolean);

  return [
    ...Object.keys(text.languages)
      .filter(Boolean)
      .map((language) => module(`${jdk}/${language}`, alone(language))),
    ...withZones.map((language) => {
      const pack = { ...alone(language), zoneNames: { [language]: zoneNames[language] } };
      return module(
        `${jdk}/zones/${language}`,
        pack,
        [`import { zones } from "../../${jdk}-zones.js";`],
        extended(pack, "zones"),
      );
    }),
    [`${jdk}-zones.js`, `${creditOf(whole)}\nexport const zones = ${JSON.stringify(zones)};\n`],
    module(`${jdk}/text`, text),
    module(
      jdk,
      whole,
      [
        `import { zones } from "./${jdk}-zones.js";`,
        `import { pack as text } from "./${jdk}/text.js";`,
        ...withZones.map((language) => `import { pack as ${language} } from "./${jdk}/zones/${language}.js";`),
      ],
      `{...text,zones,zoneNames:${extended({ "": zoneNames[""] }, withZones.map((each) => `...${each}.zoneNames`).join())}}`,
    ),
    // A loader that cannot read ES modules gets this for any part of the pack, which saves a second file for each.
    [`${jdk}.cjs`, commonJsModuleOf(whole, "../library.cjs")],
  ];
}

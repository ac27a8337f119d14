import type { Locale } from "../util/Locale.ts";
import { UnsupportedOperationException } from "./Throwable.ts";

/** The zero and the separators of groups and decimals, for the locales of JDK 17 that differ from their parent. */
const SYMBOLS: Readonly<Record<string, string>> = {
  "0,.": "ar-EH es-419 es-BR es-BZ es-CU es-DO es-GT es-HN es-MX es-NI es-PA es-PE es-PR es-SV es-US ff-Adlm sd-Deva",
  "0.,":
    "ar-DZ ar-LY ar-MA ar-TN ast az bs ca da de dsb el en-AT en-BE en-DE en-DK en-NL en-SI es eu fo fr-LU fr-MA fur fy gl hr hsb ia id is it jgo jv kkj kl km ku lb ln lo lu mgh mk ms-BN ms-ID mua nl nnh pt qu-BO rn ro rw seh sg sl sr su sw-CD tr vi wo",
  "0\u00a0,":
    "af agq bas be bg br cs de-AT dua dyo en-FI en-SE en-ZA eo es-CR et ewo ff fi fr-CA hu hy ka kab kea kk ksf ksh ky lt lv nb nmg nn no os pl pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST pt-TL ru sah se shi sk smn sq sv tg tk tt tzm uk uz yav zgh",
  "0\u00a0.": "dje khq mfe ses twq xh",
  "0\u2019,": "wae",
  "0\u2019.": "de-CH de-LI en-CH gsw it-CH rm",
  "0\u202f,": "fr",
  "\u0660\u066c\u066b": "ar ckb sd",
  "\u06f0\u066c\u066b": "fa ks lrc mzn pa-Arab ps ur-IN uz-Arab",
  "\u0966,.": "mr ne sa",
  "\u09e6,.": "as bn mni",
  "\u0f20,.": "dz",
  "\u1040,.": "my",
  "\u1c50,.": "sat",
};

export interface NumberSymbols {
  zero: string;
  group: string;
  decimal: string;
}

/** Null stands for no localisation. */
export function numberSymbols(locale: Locale | null): NumberSymbols {
  const tag = locale?.toLanguageTag() ?? "";
  if (/-u-.*\bnu-(?!thai)/.test(tag)) {
    throw new UnsupportedOperationException(`Formatting numbers in the numbering system of ${tag} is not supported`);
  }
  const [language, script, country] = [locale?.getLanguage(), locale?.getScript(), locale?.getCountry()];
  const [found = "0,."] = [`${language}-${script}`, `${language}-${country}`, `${language}`].flatMap((name) =>
    Object.keys(SYMBOLS).filter((symbols) => ` ${SYMBOLS[symbols]} `.includes(` ${name} `)),
  );
  const [zero, group, decimal] = /-nu-thai/.test(tag) ? `\u0e50${found.slice(1)}` : found;
  return { zero, group: tag === "en-US-POSIX" ? "" : group, decimal };
}

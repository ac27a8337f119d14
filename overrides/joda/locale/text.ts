// The public ways to change where locale text comes from.

import {
  DateTimeFormat_StyleFormatter,
  DateTimeFormatterBuilder_TextField,
  GJLocaleSymbols,
} from "../../../generated/src/index.ts";
import { LoadedPacks, type LocalePack } from "../../jdk/java/text/locale-pack.ts";
import { textSources } from "../../jdk/java/text/text-sources.ts";
import { forgetZoneNames } from "../../jdk/java/text/zone-names.ts";
import { Locale } from "../../jdk/java/util/Locale.ts";
import { OwnText } from "./own-text.ts";

/** Formatters hold no text themselves, so once these caches are empty they all have the new text. */
export function forgetLocaleText(): void {
  GJLocaleSymbols._cCache?.clear();
  DateTimeFormatterBuilder_TextField._cParseCache?.clear();
  DateTimeFormat_StyleFormatter._cCache?.clear();
  forgetZoneNames();
}

export function useLocalePack(pack: LocalePack): void {
  const packs = (textSources.packs as LoadedPacks | undefined) ?? new LoadedPacks();
  packs.addPack(pack);
  textSources.packs = packs;
  forgetLocaleText();
}

export function defineLocaleText(locale: Locale | string, text: unknown): void {
  const checked = locale instanceof Locale ? locale : Locale.$from(locale);
  if (!checked) throw new TypeError(`defineLocaleText takes a locale or a language tag, not ${String(locale)}`);
  ((textSources.own ??= new OwnText()) as OwnText).defineText(checked, text);
  forgetLocaleText();
}

export function resetLocaleText(): void {
  textSources.own = textSources.packs = undefined;
  forgetLocaleText();
}

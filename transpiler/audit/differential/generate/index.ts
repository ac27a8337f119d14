import type { Trace } from "../port.ts";
import { Builder } from "./builder.ts";
import type { Catalog } from "./catalog.ts";
import { Random } from "./random.ts";
import { joda } from "./recipes.ts";
import { sceneOf } from "./scene.ts";

/** Even chains start at each member in turn. Odd ones go, by weight, where programs and the fast paths do most. */
const THEMES: readonly (readonly [number, RegExp])[] = [
  [7, /\.DateTimeFormatter\.print|(AbstractDateTime|AbstractInstant|\.Local\w+)\.toString/],
  [12, /\.DateTimeFormatter\.parse/],
  [5, /time\.(DateTime|Instant|Local\w+)\.(parse|<init>)/],
  [3, /\.PeriodFormatter\.(print|parse)/],
  [9, /time\.(DateTime|Local\w+|base\.AbstractDateTime)\.(plus|minus|with|get|to)/],
  [7, /time\.(DateTimeField|DurationField|Chronology)\./],
  [2, /^Own\w+\.<init>/],
  [3, /Between\(|time\.Period\.<init>/],
  [4, /time\.DateTimeZone\.(get\w*Offset|convert|next|previous|is|adjust|getMillis)/],
];

/** After these, what follows would depend on the real clock or lack its zones. */
const ENDS_CHAIN = /\.(setCurrentMillis(System|Offset|Provider)|setProvider|setNameProvider)\(/;

const MAX_STEPS = 60;

/** Calls one member, and then more methods on the objects that this brought about, the newest most often. */
export function generateChain(catalog: Catalog, seed: number, number: number, trace: Trace): void {
  const random = new Random(seed, number);
  const builder = new Builder(catalog, trace, random, sceneOf(random, trace.port, catalog.zoneIds));
  if (random.chance(0.3)) {
    builder.attempt(() => builder.callStatic(joda("DateTimeZone"), "setDefault", builder.object(joda("DateTimeZone"))));
  }
  const { members } = catalog;
  const theme =
    number % 2
      ? random.weighted(...THEMES.map(([weight, ids]) => [weight, () => catalog.matching(ids)] as const))
      : undefined;
  const first = theme ? random.pick(theme) : members[(number / 2) % members.length];
  builder.attempt(() => builder.invoke(first));
  if (ENDS_CHAIN.test(first.id)) return;
  for (let count = random.between(3, 10); count > 0 && trace.steps.length < MAX_STEPS; count--) {
    const objects = builder.objects.filter(({ type }) => catalog.methodsOf(type).length > 0);
    if (objects.length === 0) return;
    const { ref, type } = random.chance(0.6) ? objects.at(-1)! : random.pick(objects);
    if (theme && random.chance(0.4)) builder.attempt(() => builder.invoke(random.pick(theme)));
    else builder.attempt(() => builder.invoke(random.pick(catalog.methodsOf(type)), ref));
  }
}

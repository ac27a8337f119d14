import { NullPointerException } from "../../jdk/java/lang/Throwable.ts";
import { caught } from "../exceptions.ts";
import { type Members, OBJECT, type Overload } from "./api.ts";
import { choose } from "./choose.ts";
import { fromJava } from "./convert.ts";
import { refuse, typeName } from "./refuse.ts";

/** Runs the overload that fits, as `bodies` has it. `name` is empty for a constructor. */
export function invoke(
  receiver: object,
  bodies: object,
  owner: Function,
  name: string,
  overloads: readonly Overload[],
  args: readonly unknown[],
): unknown {
  const { overload, values } =
    choose(overloads, args) ?? refuse(name ? `${typeName(owner)}.${name}` : `new ${typeName(owner)}`, overloads, args);
  // A class may know better what a user's object is when Java says only `Object`.
  const { $asObject: asObject, $explain: explain } = owner as unknown as Partial<Members>;
  for (let i = 0; i < values.length; i++) if (asObject && overload[i + 1] === OBJECT) values[i] = asObject(values[i]);
  try {
    return fromJava((bodies as Members)[overload[0]].apply(receiver, values));
  } catch (error) {
    // Every null that the code does not provide for comes this way, so here the engine's fault becomes the exception that Java throws.
    // Its own trace is too short to reach the caller.
    const thrown = error instanceof TypeError && values.includes(null) && caught(error);
    if (thrown instanceof NullPointerException) throw thrown.fillInStackTrace();
    throw explain && !name ? explain(error, owner, args[0]) : error;
  }
}

/** Random regular expressions, and texts that they have a fair chance of matching. */
const ATOMS =
  String.raw`a a a b b A é É , - . . \. \w \W \d \s \S \h \v \R \n \r \x41 \u00e9 \0141 \Q.-\E 😀 \p{L} \p{Lu} \P{Alpha} \p{Lower} \p{Punct} \p{IsLatin} \p{IsAlphabetic} \p{javaLowerCase} ] }`.split(
    " ",
  );
const ANCHORS = String.raw`^ $ ^ $ \b \b \B \A \z \Z \G (?i) (?iu) (?m) (?s) (?-i) (?x) (?d) (?U)`.split(" ");
const MEMBERS =
  String.raw`a b A a-c A-Z é à-ü \w \w-. \d \S \s - . \] ^ [ab] [^a] a-z&&[^b] \w&&\D \p{L} \n 😀 &`.split(" ");
const QUANTIFIERS = ["?", "*", "+", "+", "{2}", "{1,}", "{0,2}"];
const FAULTS = String.raw`( ) [a * a** a{ a{2 a{3,1} [b-a] \y \p{Nope} (?<1>a) (?z) \k<no> (?<=(a|b)*)`.split(" ");

function piece(random, depth) {
  const quantified = (atom) =>
    atom + (random.chance(0.35) ? random.pick(QUANTIFIERS) + random.pick(["", "", "", "?", "+"]) : "");
  return random.weighted(
    [8, () => quantified(random.pick(ATOMS))],
    [3, () => random.pick(ANCHORS)],
    [
      3,
      () => quantified(`[${random.pick(["", "", "^"])}${random.several(1, 2, () => random.pick(MEMBERS)).join("")}]`),
    ],
    [
      depth * 2,
      () =>
        quantified(
          `(${random.pick(["", "", "", "?:", "?>", "?i:", "?=", "?!", "?<x>"])}${options(random, depth - 1)})`,
        ),
    ],
    [0.5, () => `(?<${random.pick([..."=!"])}${random.pick(["a", "\\w{1,2}", "a|bb", "^", "\\s"])})`],
    [0.5, () => random.pick(["\\1", " ", " #c\n"])],
  );
}

function options(random, depth) {
  return random
    .several(1, random.pick([1, 1, 2]), () => random.several(1, 3, () => piece(random, depth)).join(""))
    .join("|");
}

export const regex = (random) =>
  random.chance(0.03) ? random.pick(FAULTS) : options(random, random.pick([0, 1, 1, 2]));

export function subject(random) {
  return random.several(0, 8, () => random.pick([..."aaaabbbABéÉ ,-._1\n\r\u00a0😀", "\r\n", "e\u0301"])).join("");
}

export const replacement = (random) =>
  random.pick(["", "-", "<$0>", "<$0>", "$1", "$10", "${x}", "\\$", "$", "\\", "${", "$x"]);

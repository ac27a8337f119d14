/** Random format strings, most of them valid for some kind of argument. */
function specifier(random) {
  const width = random.pick(["", "", "8", "-8", "14"]);
  const precision = random.pick(["", ".0", ".1", ".2", ".3", ".17"]);
  return random.weighted(
    [3, () => `%${random.pick(["", "", ",", "+", " ", "("])}${random.pick([width, "012"])}d`],
    [1, () => `%${random.pick(["", "#"])}${random.pick([width, "08"])}${random.pick([..."xXo"])}`],
    [
      5,
      () =>
        `%${random.pick(["", "", "+", "(", ","])}${random.pick([width, "012"])}${precision}${random.pick([..."ffffeEg"])}`,
    ],
    [2, () => `%${width}${random.pick(["", "", ".2"])}${random.pick([..."sssSbhc"])}`],
    [
      2,
      () =>
        `%${random.several(0, 2, () => random.pick([..."-#+ 0,("])).join("")}${random.pick(["", "5"])}${random.pick(["", ".2"])}${random.pick([..."sbcdxXefg%n"])}`,
    ],
  );
}

export function format(random) {
  return specifier(random) + random.pick(["", "", "", "", "", "%n", "%%", " %1$s", " %<s", " %s", "%q", "%"]);
}

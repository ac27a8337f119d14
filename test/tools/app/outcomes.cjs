// What the recorded cases and every sample give in this engine.
const cases = require("./cases.cjs");
const samples = require("./samples.cjs");

function outcome(evaluate) {
  try {
    return String(evaluate());
  } catch (error) {
    return `!${error.name}: ${error.message}`;
  }
}

exports.expected = cases.map(([expected]) => expected);
exports.cases = () => cases.map(([, evaluate]) => outcome(evaluate));
exports.samples = () =>
  Object.values(samples).flatMap((rows) => rows.map(({ make, use, name }) => `${name} ${outcome(() => use(make()))}`));

// The command line. Each file in commands/ is a subcommand, and its first line says what it does.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { endWithLauncher, needsRestart, restart } from "./launch/restart.js";

const folder = join(import.meta.dirname, "commands");
const commands = new Map(readdirSync(folder).map((file) => [basename(file, ".ts"), join(folder, file)]));

function usage() {
  const summaryOf = (path) => /^\/\*\* (.*) \*\//.exec(readFileSync(path, "utf8"))[1];
  const rows = Array.from(commands, ([name, path]) => `  ${name.padEnd(14)}${summaryOf(path)}`);
  return `Usage: node transpiler/run.js COMMAND [options]

${rows.join("\n")}

COMMAND --help lists a command's options. In place of a command, a path runs that TypeScript file.`;
}

const [name = "--help"] = process.argv.slice(2);
const path = name.endsWith(".ts") ? resolve(name) : commands.get(name);
if (["--help", "-h", "help"].includes(name)) {
  console.log(usage());
} else if (path === undefined || !existsSync(path)) {
  console.error(`There is no command or file "${name}".\n\n${usage()}`);
  process.exitCode = 1;
} else if (needsRestart()) {
  restart();
} else {
  endWithLauncher();
  process.argv.splice(1, 2, path);
  const { runTypeScript } = await import("./launch/bundle.js");
  await runTypeScript(path);
}

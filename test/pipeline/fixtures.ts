/** A tiny library laid out like Joda-Time, and mock clients that serve it. No test here can reach a real registry. */
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { gzipSync } from "node:zlib";
import { unzipSync, zipSync } from "fflate";
import { onTestFinished, vi } from "vitest";
import { contentsOf, hashFiles } from "../../transpiler/obtain/contents.ts";
import { writeLock } from "../../transpiler/obtain/lock.ts";
import { listFiles, remove, sha256, writeFile } from "../../transpiler/support/files.ts";

export type Tree = Record<string, string>;

const REAL_PATH = process.env.PATH!;
export const CLOCK = "src/main/java/org/joda/time/Clock.java";
export const ZONES = "src/main/java/org/joda/time/tz/src/europe";
export const TEST = "src/test/java/org/joda/time/TestClock.java";

/** Has 100 members besides those given, so that two may be replaced. */
export function clock(members = "public long now() { return 1L; }") {
  const padding = Array.from({ length: 100 }, (_, i) => `  private int spare${i};`);
  return `package org.joda.time;\n\n/** Tells the time. */\npublic class Clock {\n  ${members}\n${padding.join("\n")}\n}\n`;
}

export function checkout(version: string, changes: Tree = {}): Tree {
  return {
    "pom.xml": `<project><parent><version>9.9</version></parent><version>${version}</version></project>\n`,
    "LICENSE.txt": "Licence\n",
    "NOTICE.txt": `Notice of ${version}\n`,
    [CLOCK]: clock(),
    [ZONES]: "Zone Test/Town 1:00 - TT\n",
    "src/main/java/org/joda/time/format/messages.properties": "day=day\n",
    [TEST]: `class TestClock {} // ${version}\n`,
    ...changes,
  };
}

export const bytesOf = (tree: Tree) => new Map(Object.entries(tree).map(([path, text]) => [path, Buffer.from(text)]));
export const zip = (tree: Tree) => zipSync(Object.fromEntries(bytesOf(tree)));
export const under = (top: string, tree: Tree): Tree =>
  Object.fromEntries(Object.entries(tree).map(([path, text]) => [`${top}/${path}`, text]));

export function tarGz(tree: Tree, links: Tree = {}) {
  const entry = (name: string, text: string, link = "") => {
    const content = Buffer.from(text);
    const block = Buffer.alloc(512 + Math.ceil(content.length / 512) * 512);
    block.write(name);
    block.write(content.length.toString(8), 124);
    block.write(`${" ".repeat(8)}${link ? 2 : 0}${link}`, 148);
    block.write(`${block.reduce((sum, byte) => sum + byte).toString(8)}\0`, 148);
    content.copy(block, 512);
    return block;
  };
  const files = Object.entries(tree).map(([name, text]) => entry(name, text));
  const others = Object.entries(links).map(([name, target]) => entry(name, "", target));
  return gzipSync(Buffer.concat([...files, ...others, Buffer.alloc(1024)]));
}

/** As on Maven: the sources jar lacks the wording bundles, and neither jar has tests. */
export function jarsOf(tree: Tree) {
  const sources: Tree = { "META-INF/maven/joda-time/joda-time/pom.xml": tree["pom.xml"] };
  const plain: Tree = {};
  for (const [path, text] of Object.entries(tree)) {
    if (path.endsWith(".txt")) sources[`META-INF/${path}`] = text;
    if (path.startsWith("src/main/java/")) (path.endsWith(".properties") ? plain : sources)[path.slice(14)] = text;
  }
  return { sources: zip(sources), plain: zip(plain) };
}

export function pinOf(tree: Tree, part: "library" | "suite") {
  const contents = contentsOf("The fixture", bytesOf(tree));
  return { version: contents.version, hash: hashFiles(contents[part]) };
}

export function writeTree(folder: string, tree: Tree) {
  for (const [path, text] of Object.entries(tree)) writeFile(join(folder, path), text);
  return folder;
}

/** A hash for each file of a project, its cache aside. */
export function snapshot(root: string) {
  const paths = listFiles(root).filter((path) => path !== "node_modules" && !path.startsWith("upstream/cache/"));
  return Object.fromEntries(paths.map((path) => [path, sha256(readFileSync(join(root, path)))]));
}

const MVN = `
for argument; do case $argument in
  -Dartifact=*) artifact=\${argument#-Dartifact=} ;;
  -DoutputDirectory=*) target=\${argument#*=} ;;
esac; done
echo "mvn $artifact" >> "$served/../calls"
if [ -f "$served/$artifact.refused" ]; then
  echo "[ERROR] Could not transfer artifact $artifact: status code: 403, reason phrase: Forbidden"; exit 1
fi
[ -f "$served/$artifact" ] || { echo "[ERROR] Could not find artifact $artifact in mock"; exit 1; }
mkdir "$target" && cp "$served/$artifact" "$target/file"`;

const APT_GET = `
echo "apt-get $1" >> "$served/../calls"
[ -f "$served/apt.refused" ] && { echo "Err:1 mock 403 Forbidden"; exit 100; }
if [ "$1" = update ]; then cat sources.list > "$served/../apt-entries"; else cp "$served"/*.orig.tar.gz .; fi`;

/** A project pinned to the library 2.0 and the suite 1.0, on a machine whose PATH has only what a test installs. */
export function machine(library = checkout("2.0"), suite = checkout("1.0")) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "pipeline-")));
  const [root, bin, served, repository] = ["project", "bin", "served", "repository"].map((name) => join(home, name));
  for (const folder of [bin, served, repository]) mkdirSync(folder);
  writeLock(root, { library: pinOf(library, "library"), suite: pinOf(suite, "suite") });
  const settings = {
    PATH: bin,
    JODA_GIT_URL: `file://${repository}`,
    JODA_ROUTE: "",
    JODA_CACHE: "",
    JODA_IN_PROCESS_GROUP: "",
  };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const progress: string[] = [];
  const spy = vi.spyOn(console, "error").mockImplementation((line) => void progress.push(line));
  onTestFinished(() => {
    spy.mockRestore();
    vi.unstubAllEnvs();
    remove(home);
  });

  const mock = (name: string, script: string) => {
    writeFile(join(bin, name), `#!/bin/sh\nPATH='${REAL_PATH}'\nserved='${served}'\n${script}\n`);
    chmodSync(join(bin, name), 0o755);
  };
  const install = (...programs: string[]) => {
    for (const program of programs.filter((name) => !existsSync(join(bin, name)))) {
      const places = REAL_PATH.split(delimiter).map((folder) => join(folder, program));
      symlinkSync(places.find(existsSync)!, join(bin, program));
    }
  };
  const artifact = (name: string) => join(served, `joda-time:joda-time:${name}`);

  return {
    home,
    root,
    progress,
    install,
    mock,
    uninstallAll: () => listFiles(bin).forEach((name) => remove(join(bin, name))),
    calls: () => (existsSync(join(home, "calls")) ? readFileSync(join(home, "calls"), "utf8").trim().split("\n") : []),
    cached: () => listFiles(join(root, "upstream/cache")).filter((path) => !/^(jar|provenance)\//.test(path)),
    refuse: (what: string) => writeFile(`${what === "apt" ? join(served, what) : artifact(what)}.refused`, ""),
    serve: (coordinates: string, content: Uint8Array) => writeFile(join(served, coordinates), content),
    replaceArtifact: (name: string, content: string | Uint8Array) => writeFile(artifact(name), content),

    /** The last is the newest. */
    withMaven(...trees: Tree[]) {
      mock("mvn", MVN);
      for (const tree of trees) {
        const { version } = pinOf(tree, "library");
        const { sources, plain } = jarsOf(tree);
        writeFile(artifact(`${version}:jar:sources`), sources);
        writeFile(artifact(`${version}:jar`), plain);
        writeFile(artifact("RELEASE:pom"), tree["pom.xml"]);
      }
    },

    /** Adds the entries of a jar to the plain jar of a release. */
    withZones(version: string, jar: Uint8Array) {
      const path = artifact(`${version}:jar`);
      writeFile(path, zipSync({ ...unzipSync(readFileSync(path)), ...unzipSync(jar) }));
    },

    withApt(tree: Tree) {
      writeFile(join(served, "joda.orig.tar.gz"), tarGz(under("joda", tree)));
      writeFile(join(served, "sources.list"), "# comment\ndeb file:/mirror stable main\n");
      mock("apt-get", APT_GET);
      mock("apt-config", `echo "LIST='$served/sources.list'"`);
      mock("apt-cache", `[ -f "$served/apt.refused" ] || echo "Version: 1:${pinOf(tree, "library").version}+dfsg-2"`);
    },

    withGit(...trees: Tree[]) {
      install("git");
      const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
      const env = { PATH: REAL_PATH, GIT_CONFIG_GLOBAL: "/dev/null" };
      const git = (...args: string[]) =>
        execFileSync("git", [...identity, ...args], { cwd: repository, env, stdio: "pipe" });
      git("init");
      for (const tree of trees) {
        writeTree(repository, tree);
        git("add", ".");
        git("commit", "--message=Release");
        git("tag", `v${pinOf(tree, "library").version}`);
      }
    },
  };
}

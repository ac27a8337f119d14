/** The first page: the verdict, the figures, and the way to each class. */
import { API_KINDS, API_STATES, type ApiMember, type DifferentialRun, type Facts, type TestGroup } from "../facts.ts";
import { type Content, type Html, markup } from "./html.ts";
import { count, labelOf, layout, linkTo, OVERRIDE_LABELS, pageOf, percent } from "./layout.ts";

function table(heads: readonly string[], rows: readonly (readonly Content[])[]): Html {
  const isNumber = (column: number): boolean => typeof rows[0]?.[column] === "number";
  const cell = (value: Content): Html =>
    typeof value === "number" ? markup`<td class="number">${count(value)}</td>` : markup`<td>${value}</td>`;
  return markup`<table>
<tr>${heads.map((head, i) => markup`<th class="${isNumber(i) && "number"}">${head}</th>`)}</tr>
${rows.map((row) => markup`<tr>${row.map(cell)}</tr>\n`)}</table>`;
}

function folded(summary: Content, items: readonly Content[]): Html {
  return markup`<details><summary>${summary} (${count(items.length)})</summary>
<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul></details>`;
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

function verdict({ gaps }: Facts): Html {
  if (gaps.length === 0) return markup`<p class="verdict good">No unexplained gap.</p>`;
  return markup`<div class="verdict bad">${count(gaps.length)} unexplained ${gaps.length === 1 ? "gap" : "gaps"}:
<ul>${gaps.map((gap) => markup`<li>${gap}</li>`)}</ul></div>`;
}

function headlines({ api, upstream, differential, coverage }: Facts): Html {
  const shipped = api.filter(({ state }) => state === "present" || state === "overridden").length;
  const [largest] = differential.toSorted((a, b) => b.calls - a.calls);
  const figures = [
    [count(shipped), `of ${count(api.length)} public types and members are in the package`],
    upstream[0] && [count(upstream[0].passed), "of Joda's own tests pass"],
    largest && [count(largest.calls), "calls compared with the JVM"],
    [percent(coverage), "of the translated lines run in Joda's tests"],
  ].filter(Boolean);
  return markup`<div class="figures">${figures.map(([figure, meaning]) => markup`<p><b>${figure}</b>${meaning}</p>`)}</div>`;
}

function versions({ library, suite, jar, manifestHash }: Facts): Html {
  const rows = [
    ["Library sources", library.version, library.hash],
    ["Test suite", suite.version, suite.hash],
    [`Jar, on Java ${jar.java}`, library.version, jar.hash],
    ["Manifest of the output", "", manifestHash],
  ];
  return table(
    ["Input", "Version", "SHA-256"],
    rows.map(([name, version, hash]) => [name, version, markup`<code>${hash}</code>`]),
  );
}

function publicApi({ api }: Facts): Content {
  const counts = (members: readonly ApiMember[]): number[] => [
    members.length,
    ...API_STATES.map((wanted) => members.filter(({ state }) => state === wanted).length),
  ];
  const leftOut = api.filter(({ state }) => state === "left out");
  return [
    table(
      ["Public or protected, listed by the JVM", "in the jar", ...API_STATES],
      API_KINDS.map((wanted) => [`${wanted}s`, ...counts(api.filter(({ kind }) => kind === wanted))]),
    ),
    grouped(leftOut, ({ reason }) => reason!).map(([reason, members]) =>
      folded(
        `Left out: ${reason}`,
        members.map(({ name }) => name),
      ),
    ),
  ];
}

function upstreamTests({ upstream, coverage, supportCoverage }: Facts): Content {
  const size = (groups: readonly TestGroup[]): number => groups.flatMap(({ tests }) => tests).length;
  return [
    table(
      ["Calls", "passed", "listed with a cause", "failed"],
      upstream.map(({ mode, passed, listed, failed }) => [mode, passed, size(listed), size(failed)]),
    ),
    upstream[0]?.listed.map(({ cause, tests }) => folded(cause, tests)),
    markup`<p>The direct calls execute ${count(coverage.executed)} of the ${count(coverage.lines)} lines of Joda's members.
They mostly pass by the ${count(supportCoverage.lines)} lines of dispatchers and other support, and execute ${percent(supportCoverage)} of those.</p>`,
  ];
}

function differentialTests({ differential }: Facts): Content {
  const details = ({ title, members, documented }: DifferentialRun): Content => [
    folded(`${title}: members not called`, members.uncalled),
    folded(
      `${title}: documented differences`,
      documented.map(({ name, reason, count: times }) => `${name}, ${count(times)} times. ${reason}`),
    ),
  ];
  return [
    table(
      ["Run", "Joda-Time", "Seed", "calls", "members called", "of", "disagreements"],
      differential.map(({ title, version, seed, calls, members, disagreements }) => {
        return [title, version, `${seed}`, calls, members.called, members.total, disagreements.length];
      }),
    ),
    differential.map(details),
  ];
}

function overrides({ files, members }: Facts): Content {
  const all = files.flatMap((file) =>
    file.classes.flatMap((owner) =>
      owner.rows.flatMap((row) => {
        const link = markup`<a href="${linkTo(file, owner, row)}">${labelOf(owner, row)}</a>`;
        return row.override ? [{ ...row.override, link }] : [];
      }),
    ),
  );
  const share = ((100 * members.replacedOrRemoved) / members.total).toFixed(2);
  return [
    markup`<p>${members.replacedOrRemoved} of Joda's ${count(members.total)} members, private ones included, are replaced or removed: ${share}%.</p>`,
    Object.entries(OVERRIDE_LABELS).map(([wanted, label]) => {
      const groups = grouped(
        all.filter(({ kind }) => kind === wanted),
        ({ reason }) => reason,
      );
      const rows = groups.map(([reason, same]) => [same.map(({ link }) => markup`<div>${link}</div>`), reason]);
      const size = groups.flatMap(([, same]) => same).length;
      return (
        size > 0 &&
        markup`<details><summary>${label} (${size})</summary>${table(["Members", "Reason"], rows)}</details>`
      );
    }),
  ];
}

function classes({ files }: Facts): Html {
  return table(
    ["Class", "members", "overrides", "untested", "Lines executed"],
    files.map((file) => {
      const rows = file.classes.flatMap((owner) => owner.rows);
      const { lines, executed } = file.coverage;
      return [
        markup`<a href="${pageOf(file)}">${file.classes[0].name}</a>`,
        rows.filter(({ role }) => role === "member").length,
        rows.filter(({ override }) => override).length,
        rows.filter(({ untested }) => untested).length,
        lines > 0 && markup`<meter max="${lines}" value="${executed}"></meter> ${percent(file.coverage)}`,
      ];
    }),
  );
}

export function overview(facts: Facts): Html {
  return layout(
    facts,
    `Audit of Joda-Time ${facts.library.version}`,
    markup`<main>
<h1>How faithful is the port?</h1>
${verdict(facts)}
${headlines(facts)}
${versions(facts)}
<h2>Public API</h2>${publicApi(facts)}
<h2>Joda's test suite</h2>${upstreamTests(facts)}
<h2>Differential tests against the JVM</h2>${differentialTests(facts)}
<h2>Overrides</h2>${overrides(facts)}
<h2>Classes</h2>${classes(facts)}
<p>The same facts are in <a href="fidelity.json">fidelity.json</a>. The Java shown is Joda-Time's, under the Apache License 2.0.</p>
</main>`,
  );
}

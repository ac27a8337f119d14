/** All that the user chooses. It lives in the URL's fragment, which no server sees. */

const DEFAULTS = {
  pattern: "EEEE d MMMM yyyy, HH:mm",
  zone: "Europe/Paris",
  locale: "fr-FR",
  jdk: "17",
  // In the afternoon, and in a week that belongs to the next year, so that a wrong letter shows.
  date: "2024-12-30T15:04:05.678",
  lines: "mardi 31 décembre 2024, 23:59\nmardi 31 December 2024, 23:59\nlundi 31 février 2025, 09:00",
};

export type State = Readonly<Record<keyof typeof DEFAULTS, string>>;

export const FIELDS = Object.keys(DEFAULTS) as (keyof State)[];

export function stateOf(valueOf: (field: keyof State) => string | null): State {
  return Object.fromEntries(FIELDS.map((field) => [field, valueOf(field) ?? DEFAULTS[field]])) as State;
}

export function stateIn(fragment: string): State {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ""));
  return stateOf((field) => parameters.get(field));
}

export const fragmentOf = (state: State): string => `#${new URLSearchParams(state)}`;

/** Strings only ever become text nodes, so nothing that a user types is markup. */
export type Content = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...content);
  return node;
}

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

export function show(id: string, ...content: Content[]): void {
  byId(id).replaceChildren(...content);
}

export const optionsOf = (values: Iterable<string>): Node[] => Array.from(values, (value) => new Option(value, value));
